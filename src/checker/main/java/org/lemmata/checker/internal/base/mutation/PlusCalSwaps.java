package org.lemmata.checker.internal.base.mutation;

import static org.lemmata.checker.internal.base.mutation.ModuleEditor.argument;
import static org.lemmata.checker.internal.base.mutation.ModuleEditor.arguments;
import static org.lemmata.checker.internal.base.tla.Syntax.applies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Algorithm;
import org.lemmata.checker.internal.base.tla.Syntax;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;

/** Swaps two steps of a PlusCal algorithm if each has one successor, and the second is reached only from the first. */
record PlusCalSwaps(ModuleEditor editor) {

    /** The two labels that a step's translation names: its own, and the next. */
    private record Step(StringNode from, StringNode to) {}

    void addAmong(List<Algorithm.Definition> definitions) {
        Map<String, Step> steps = new LinkedHashMap<>();
        List<String> named = new ArrayList<>();
        for (Algorithm.Definition definition : definitions) {
            List<SemanticNode> moves = moves(definition.body()).toList();
            List<StringNode> labels =
                    moves.stream().flatMap(PlusCalSwaps::strings).toList();
            labels.forEach(label -> named.add(label(label)));
            if (editor.isTranslated(definition.body())
                    && moves.size() == 2
                    && labels.size() == 2
                    && label(labels.get(0)).equals(definition.name())) {
                steps.put(definition.name(), new Step(labels.get(0), labels.get(1)));
            }
        }
        steps.forEach((name, first) -> {
            Step second = steps.get(label(first.to));
            if (second != null
                    && Collections.frequency(named, label(first.to)) == 2
                    && first.to.getLocation().beginLine()
                            < second.from.getLocation().beginLine()) {
                editor.place = name;
                editor.add(
                        Mutation.Kind.SWAP,
                        first.from,
                        name + ", " + label(second.from),
                        text -> text.replace(second.to.getLocation(), editor.text(first.to))
                                .replace(second.from.getLocation(), editor.text(first.from))
                                .replace(first.to.getLocation(), editor.text(second.to))
                                .replace(first.from.getLocation(), editor.text(second.from)),
                        UnaryOperator.identity());
            }
        });
    }

    /** The tests and assignments of {@code pc}. */
    private Stream<SemanticNode> moves(SemanticNode node) {
        return applies(node, "=") && editor.text(argument(node, 0)).matches("pc\\b.*")
                ? Stream.of(node)
                : Syntax.children(node).flatMap(this::moves);
    }

    private static Stream<StringNode> strings(SemanticNode node) {
        return node instanceof StringNode string
                ? Stream.of(string)
                : arguments(node).stream().flatMap(PlusCalSwaps::strings);
    }

    private static String label(StringNode string) {
        return string.getRep().toString();
    }
}
