package org.lemmata.checker.internal.base.java;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment such as {@code // ReadHead, Leave}, which ends a line of Java and names the steps that it may be. */
public final class LabelComment {
    private static final Pattern MARK = Pattern.compile("// *(\\w+(, \\w+)*)\\s*$");

    private LabelComment() {}

    /** The words on a line, if any. */
    public static List<String> on(String line) {
        Matcher mark = MARK.matcher(line);
        return mark.find() ? List.of(mark.group(1).split(", ", -1)) : List.of();
    }
}
