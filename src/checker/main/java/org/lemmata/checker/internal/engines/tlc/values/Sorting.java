package org.lemmata.checker.internal.engines.tlc.values;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tlc2.util.Context;
import tlc2.value.IValue;
import tlc2.value.IValueOutputStream;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueVec;

/**
 * TLC sorts a set or a function in place when it first needs the order, and marks it as sorted. That goes wrong where
 * two values share an array, or where it happens in the middle of a loop over the value.
 */
public final class Sorting {
    private Sorting() {}

    /** Printing sorts a copy, which shared its keys with the original, but not its values (tlaplus issue 726). */
    public static @Nullable IValue copy(FcnRcdValue function) {
        if (function.isNormalized()) {
            return null;
        }
        Value[] values = new Value[function.values.length];
        Arrays.setAll(values, i -> (Value) function.values[i].deepCopy());
        return new FcnRcdValue(function.domain.clone(), values, false);
    }

    public static @Nullable Value difference(SetEnumValue set, Value other) {
        return set.isNormalized() ? null : filter(set, other, false);
    }

    public static @Nullable Value intersection(SetEnumValue set, Value other) {
        return set.isNormalized() ? null : filter(set, other, true);
    }

    /** Goes through a copy, since {@code other} may mention the set, and so sort it. */
    private static Value filter(SetEnumValue set, Value other, boolean members) {
        ValueVec kept = new ValueVec();
        for (Value element : set.elems.toArray()) {
            if (other.member(element) == members) {
                kept.addElement(element);
            }
        }
        return new SetEnumValue(kept, false);
    }

    public static void sortMembers(Value sets) {
        if (sets instanceof SetEnumValue listed) {
            for (int i = 0; i < listed.elems.size(); i++) {
                if (listed.elems.elementAt(i) instanceof SetEnumValue member) {
                    member.normalize();
                }
            }
        }
    }

    public static void sortBoth(Value first, Value second) {
        sort(first);
        sort(second);
    }

    public static void sortSecond(Value unusedFirst, Value second) {
        sort(second);
    }

    private static void sort(Value value) {
        if (value instanceof FcnRcdValue || value instanceof FcnLambdaValue) {
            value.toFcnRcd().normalize();
        }
    }

    /** TLC splits {@code \E x \in S : A(x)} into an action for each x. Its workers share those, and would race to sort x. */
    public static Context sortBound(Context bindings) {
        for (Object link = bindings; link != null; link = Fields.read(link, "next")) {
            if (Fields.read(link, "value") instanceof Value value
                    && !(value instanceof LazyValue || value instanceof OpValue)) {
                value.deepNormalize();
            }
        }
        return bindings;
    }

    /** TLC marks the elements of a lazy set as sorted if its parts are sorted afterwards, though they were not before. */
    public static SetEnumValue checked(SetEnumValue set) {
        for (int i = 1; set.isNormalized() && i < set.elems.size(); i++) {
            if (set.elems.elementAt(i - 1).compareTo(set.elems.elementAt(i)) >= 0) {
                return new SetEnumValue(set.elems, false);
            }
        }
        return set;
    }

    /**
     * TLC counts on a set having been listed for its fingerprint, which a view prevents. For a filtered set, it would
     * write the unfiltered one to the queue.
     */
    public static void writeSet(Value set, IValueOutputStream out) throws IOException {
        set.toSetEnum().write(out);
    }
}
