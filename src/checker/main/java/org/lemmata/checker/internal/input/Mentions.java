package org.lemmata.checker.internal.input;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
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

    /** These files, and all that they lead to. */
    public static Set<Path> closure(Collection<Path> roots, Function<Path, Collection<Path>> mentioned) {
        Set<Path> reached = new TreeSet<>(roots);
        Deque<Path> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            mentioned.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
