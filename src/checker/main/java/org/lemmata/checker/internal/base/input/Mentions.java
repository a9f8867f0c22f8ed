package org.lemmata.checker.internal.base.input;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the files that one may depend on, without parsing: no file can use another without naming it. */
public final class Mentions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    private Mentions() {}

    public static Set<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(toSet());
    }

    /** These, and all that they lead to. */
    public static <T extends Comparable<T>> Set<T> closure(Collection<T> roots, Function<T, Collection<T>> mentioned) {
        Set<T> reached = new TreeSet<>(roots);
        Deque<T> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            mentioned.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
