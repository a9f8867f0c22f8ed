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

    private final Path file;
    private final List<Mutation> unnumbered = new ArrayList<>();

    Mutations(Path file) {
        this.file = file;
    }

    /** A constant alone would not say which it is. */
    static String within(String constant, String expression) {
        return constant.equals(expression) ? constant : constant + " in " + expression;
    }

    void add(int line, String place, Mutation.Kind kind, String written, UnaryOperator<Sources> edit) {
        String text = Text.cut(written.replaceAll("\\s+", " ").strip(), LONGEST_TEXT);
        unnumbered.add(new Mutation(file, line, place, kind, text, "", edit));
    }

    List<Mutation> all() {
        Map<String, Integer> totals = new HashMap<>();
        unnumbered.forEach(each -> totals.merge(each.name(), 1, Integer::sum));
        Map<String, Integer> seen = new HashMap<>();
        List<Mutation> all = new ArrayList<>();
        for (Mutation each : unnumbered) {
            int total = totals.getOrDefault(each.name(), 1);
            String occurrence = total == 1 ? "" : " #" + seen.merge(each.name(), 1, Integer::sum) + " of " + total;
            all.add(new Mutation(file, each.line(), each.place(), each.kind(), each.text(), occurrence, each.edit()));
        }
        return all;
    }
}
