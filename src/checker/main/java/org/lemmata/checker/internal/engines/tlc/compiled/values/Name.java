package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import util.UniqueString;

/** A string or a model value. There is one object for each. */
public final class Name extends Val {
    private static final Map<String, Name> STRINGS = new ConcurrentHashMap<>();
    private static final Map<String, Name> MODEL_VALUES = new ConcurrentHashMap<>();

    public final String text;
    public final boolean isModelValue;

    /** TLC sorts names in the order in which it first met them, and {@code CHOOSE} follows that. */
    final int rank;

    private Name(String text, boolean isModelValue) {
        super(text.chars()
                .asLongStream()
                .reduce(mix(isModelValue ? 0x93 : 0xB4), (hash, letter) -> mix(hash + letter + 1)));
        this.text = text;
        this.isModelValue = isModelValue;
        this.rank = UniqueString.uniqueStringOf(text).getTok();
    }

    public static Name string(String text) {
        Name known = STRINGS.get(text);
        return known != null ? known : STRINGS.computeIfAbsent(text, unused -> new Name(text, false));
    }

    static Name modelValue(String text) {
        return MODEL_VALUES.computeIfAbsent(text, unused -> new Name(text, true));
    }

    static void forget() {
        STRINGS.clear();
        MODEL_VALUES.clear();
    }

    public static boolean isString(Val value) {
        return value instanceof Name name && !name.isModelValue;
    }

    public static boolean isModelValue(Val value) {
        return value instanceof Name name && name.isModelValue;
    }

    @Override
    boolean hasContentOf(Val other) {
        return other == this;
    }
}
