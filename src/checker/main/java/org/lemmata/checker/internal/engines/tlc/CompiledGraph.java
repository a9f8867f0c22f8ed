package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Ending;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Visitor;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** Writes what the compiled search finds, as {@link GraphDump} does for TLC. */
final class CompiledGraph implements Visitor {
    private final GraphWriter graph;
    private final Optional<Program.Formula> access;
    private final Evaluation run = new Evaluation();
    private final List<String> names = TlcValues.variableNames();

    /** The state whose steps are being written. */
    private Val @Nullable [] source;

    private int numberOfSource;

    CompiledGraph(GraphWriter graph, Optional<Program.Formula> access) {
        this.graph = graph;
        this.access = access;
    }

    @Override
    public boolean visit(Val @Nullable [] before, Val[] state, boolean isFirst, Supplier<Ending.Violation> way) {
        int number = number(state);
        if (before != null) {
            if (before != source) {
                source = before;
                numberOfSource = number(before);
            }
            graph.edge(numberOfSource, number);
        } else if (isFirst) {
            graph.initial(number);
        }
        if (isFirst) {
            graph.expanded(number);
        }
        return true;
    }

    void behaviour(List<Val[]> states) {
        graph.path(states.stream().map(this::number).toList());
    }

    void close() {
        graph.close();
    }

    private int number(Val[] state) {
        SortedMap<String, Integer> variables = new TreeMap<>();
        for (int i = 0; i < state.length; i++) {
            variables.put(names.get(i), number(state[i]));
        }
        int number = graph.state(variables);
        access.ifPresent(formula -> graph.access(number, () -> number(formula.in(state, run))));
        return number;
    }

    private int number(Val value) {
        return graph.value(
                new Content(value),
                () -> value instanceof Fn function
                        ? IntStream.range(0, function.values.length)
                                .mapToObj(i -> number(function.keys.elements[i]) + " " + number(function.values[i]))
                                .collect(joining(" ", "F ", ""))
                        : "V " + TlcValues.toTlc(value));
    }

    private record Content(Val value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Content content && Val.same(value, content.value);
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value.hash);
        }
    }
}
