package org.lemmata.checker.internal.engines.tlc.compiled.values;

/** TRUE or FALSE. */
public final class Bool extends Val {
    public static final Bool TRUE = new Bool(true);
    public static final Bool FALSE = new Bool(false);

    final boolean value;

    private Bool(boolean value) {
        super(mix(value ? 0x51_0000_0001L : 0x51_0000_0000L));
        this.value = value;
    }

    public static Bool of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    boolean hasContentOf(Val other) {
        return other == this;
    }
}
