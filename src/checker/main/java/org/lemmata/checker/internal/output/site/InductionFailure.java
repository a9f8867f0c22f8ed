package org.lemmata.checker.internal.output.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.output.trace.Step;

/**
 * What goes wrong in a proof when a conjunct or a lemma is taken away, as a page shows it.
 *
 * @param changes what the step does, if there is one
 */
record InductionFailure(String removed, String summary, List<Row> state, String step, List<Row> changes) {
    private static final int LONG_VALUE = 80;

    record Row(String path, String value) {}

    static InductionFailure of(String removed, ProofTable.Counterexample found) {
        Map<String, Value> before = values(found.before());
        return new InductionFailure(
                removed,
                found.failure()
                        .replace("is not shown to keep", "breaks")
                        .replace("it is not shown that this cannot be: ", "")
                        .replace("is not shown to", "does not"),
                before.entrySet().stream()
                        .flatMap(variable -> rows(variable.getKey(), variable.getValue()))
                        .toList(),
                found.step(),
                Step.changes(before, values(found.after())).stream()
                        .map(change -> new Row(change.path(), change.value().toString()))
                        .toList());
    }

    /** Its one or two states, for a tour's facts. */
    static Trace trace(ProofTable.Counterexample found) {
        return new Trace(
                Stream.of(found.before(), found.after())
                        .filter(state -> !state.isEmpty())
                        .map(state -> new Trace.State(found.step(), values(state)))
                        .toList(),
                OptionalInt.empty());
    }

    private static Map<String, Value> values(Map<String, String> texts) {
        Map<String, Value> values = new LinkedHashMap<>();
        texts.forEach((name, text) -> values.put(name, Value.parseOrText(text)));
        return values;
    }

    /** A long function, such as a heap, has a row for each entry. */
    private static Stream<Row> rows(String name, Value value) {
        return value instanceof Value.Function function && value.toString().length() > LONG_VALUE
                ? function.entries().entrySet().stream()
                        .map(entry -> new Row(
                                name + "[" + entry.getKey() + "]",
                                entry.getValue().toString()))
                : Stream.of(new Row(name, value.toString()));
    }
}
