package org.lemmata.checker.internal.engines.tlc.values;

import java.util.stream.Stream;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import util.Assert;

/** Faults in strings and names. */
public final class Texts {
    /** A larger lazy set is printed as the formula that it is. */
    private static final int MOST_LISTED = 1000;

    private Texts() {}

    /** The queue on disk has a byte for each character. TLC reads it as signed, so an accented letter comes back changed. */
    public static String unsigned(String text) {
        String mended = text;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((short) letter < 0 && (short) letter >= Byte.MIN_VALUE) {
                mended = mended.replace(letter, (char) (letter & 0xFF));
            }
        }
        return mended;
    }

    /** TLC compares the names of typed model values by identity, which they lose on the way to a distributed worker. */
    public static boolean isSameName(boolean identical, ModelValue value, Object other) {
        return identical || (value.type != 0 && other instanceof ModelValue that && value.val.equals(that.val));
    }

    /** TLC takes "ab" for the sequence of the strings "a" and "b" (tlaplus issue 512). A "no" does not rest on that. */
    public static boolean unlessString(boolean matches, Object unusedSequences, Object value) {
        if (matches && value instanceof StringValue text && text.length() > 0) {
            Assert.fail("Attempted to take the string " + text + " for a sequence of strings."
                    + " TLA+ does not say what its characters are.");
        }
        return matches;
    }

    public static int orderUnlessString(int order, Object tuple, Object other) {
        return unlessString(order == 0, tuple, other) ? 0 : order;
    }

    /** ToString prints a value as it is stored. This gives equal values one form, whether or not they have been sorted. */
    public static Value canonical(Value value) {
        try {
            if (value instanceof SetEnumValue || (value instanceof Enumerable && value.size() <= MOST_LISTED)) {
                return new SetEnumValue(allCanonical(((SetEnumValue) value.toSetEnum()).elems.toArray()), false);
            }
            if (value.toFcnRcd() instanceof FcnRcdValue function) {
                function.normalize();
                Value[] values = allCanonical(function.values);
                return function.toTuple() != null
                        ? new TupleValue(values)
                        : new FcnRcdValue(allCanonical(function.getDomainAsValues()), values, true);
            }
            return value;
        } catch (RuntimeException infinite) {
            return value;
        }
    }

    private static Value[] allCanonical(Value[] values) {
        return Stream.of(values).map(Texts::canonical).toArray(Value[]::new);
    }
}
