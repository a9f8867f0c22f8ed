package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.Nullable;

/** The real one writes into the bytes of a string. */
final class StringJoinerStandIn {
    private final String separator;
    private final String prefix;
    private final String suffix;
    private @Nullable String text;

    StringJoinerStandIn(CharSequence separator) {
        this(separator, "", "");
    }

    StringJoinerStandIn(CharSequence separator, CharSequence prefix, CharSequence suffix) {
        this.separator = separator.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    StringJoinerStandIn add(@Nullable CharSequence part) {
        text = (text == null ? "" : text + separator) + part;
        return this;
    }

    @Override
    public String toString() {
        return prefix + (text == null ? "" : text) + suffix;
    }
}
