package org.lemmata.checker.internal.base.mutation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.text.Text;

/** Gathers the mutations of one file, and numbers those that are alike. */
final class Mutations {
    private static final int LONGEST_TEXT = 100;

    final List<Mutation> all = new ArrayList<>();

    private final Path file;
    private final Map<List<Object>, Integer> counts = new HashMap<>();

    Mutations(Path file) {
        this.file = file;
    }

    /** A constant alone would not say which it is. */
    static String within(String constant, String expression) {
        return constant.equals(expression) ? constant : constant + " in " + expression;
    }

    void add(int line, String place, Mutation.Kind kind, String written, UnaryOperator<Sources> edit) {
        String text = Text.cut(written.replaceAll("\\s+", " ").strip(), LONGEST_TEXT);
        all.add(new Mutation(
                file, line, place, kind, text, counts.merge(List.of(place, kind, text), 1, Integer::sum), edit));
    }
}
