package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.Nullable;

/** Keeps its text as one string, in one plain field. */
final class StringBuilderStandIn implements CharSequence {
    private String text;

    StringBuilderStandIn() {
        this("");
    }

    StringBuilderStandIn(int capacity) {
        this("");
    }

    StringBuilderStandIn(String text) {
        this.text = text;
    }

    StringBuilderStandIn append(@Nullable Object more) {
        String added = String.valueOf(more);
        text = text.concat(added);
        return this;
    }

    StringBuilderStandIn append(@Nullable String more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(@Nullable CharSequence more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(boolean more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(char more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(int more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(long more) {
        return append((Object) more);
    }

    StringBuilderStandIn append(double more) {
        return append((Object) more);
    }

    void setLength(int length) {
        text = length <= text.length() ? text.substring(0, length) : text.concat("\0".repeat(length - text.length()));
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
