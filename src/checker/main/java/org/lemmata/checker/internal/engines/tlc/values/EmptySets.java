package org.lemmata.checker.internal.engines.tlc.values;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.SetOfFcnsValue;
import tlc2.value.impl.SetOfRcdsValue;
import tlc2.value.impl.SetOfTuplesValue;
import tlc2.value.impl.SubsetValue;
import tlc2.value.impl.UserValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueEnumeration;

/** TLC answers for a set of functions, records or tuples by its parts, but one empty part makes the others irrelevant. */
public final class EmptySets {
    private EmptySets() {}

    /** With the irrelevant part gone, TLC can list and count {@code [{} -> Nat]}. */
    public static Value range(Value domain, Value range) {
        return isPlainlyEmpty(domain) ? SetEnumValue.EmptySet : range;
    }

    /** The same for {@code {} \X Nat}. */
    public static Value[] factors(Value[] factors) {
        for (Value factor : factors) {
            if (isPlainlyEmpty(factor)) {
                Value[] empty = new Value[factors.length];
                Arrays.fill(empty, SetEnumValue.EmptySet);
                return empty;
            }
        }
        return factors;
    }

    /** Sets of functions with different parts are equal if both domains are empty, or both sets (tlaplus issue 1407). */
    public static boolean areEqual(boolean sameParts, SetOfFcnsValue set, Object other) {
        return sameParts
                || (other instanceof SetOfFcnsValue that
                        && ((isEmpty(set.domain) && isEmpty(that.domain)) || (isEmpty(set) && isEmpty(that))));
    }

    public static boolean isFinite(boolean finiteParts, Value set) {
        if (finiteParts || isEmpty(set)) {
            return true;
        }
        return set instanceof SetOfFcnsValue functions
                && (isEmpty(functions.domain) || (functions.range.isFinite() && functions.range.size() == 1));
    }

    public static boolean isFiniteSeq(boolean bounded, Object sequences) {
        return bounded || (Fields.read(sequences, "range") instanceof Value range && isEmpty(range));
    }

    /** All loops over one {@code SUBSET {}} would share a position. */
    public static @Nullable ValueEnumeration subsets(SubsetValue subsets) {
        return subsets.set.size() == 0 ? new SetEnumValue(new Value[] {SetEnumValue.EmptySet}, true).elements() : null;
    }

    private static boolean isPlainlyEmpty(@Nullable Value set) {
        return (set instanceof SetEnumValue listed && listed.elems.isEmpty())
                || (set instanceof IntervalValue interval && interval.high < interval.low);
    }

    /** Throws where TLC cannot tell. A {@code UserValue} is a set such as {@code Nat} or {@code Seq(S)}. */
    private static boolean isEmpty(Value set) {
        if (set instanceof SetOfFcnsValue functions) {
            return isEmpty(functions.range) && !isEmpty(functions.domain);
        }
        if (set instanceof SetOfTuplesValue tuples) {
            return Stream.of(tuples.sets).anyMatch(EmptySets::isEmpty);
        }
        if (set instanceof SetOfRcdsValue records) {
            return Stream.of(records.values).anyMatch(EmptySets::isEmpty);
        }
        return !(set instanceof UserValue) && set.isFinite() && set.isEmpty();
    }
}
