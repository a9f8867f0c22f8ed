package org.lemmata.checker.internal.engines.explore.standin;

/** {@link Enum#valueOf}, without the table that its class would keep. */
final class EnumMethods {
    private EnumMethods() {}

    static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        for (T constant : type.getEnumConstants()) {
            if (name.equals(constant.name())) {
                return constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + name);
    }
}
