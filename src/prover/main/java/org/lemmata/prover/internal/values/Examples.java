package org.lemmata.prover.internal.values;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lemmata.prover.internal.smt.Solver;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.values.Value.Mapping;
import org.lemmata.prover.internal.values.Value.Scalar;
import org.lemmata.prover.internal.values.Value.Table;

/** Writes values as TLA+, as they are in an example that a solver has found. */
public record Examples(Values values, Solver solver) {
    public String text(Value value) {
        return values.context.quietly(() -> values.cases(value).stream()
                .filter(each -> holds(each.guard()))
                .findFirst()
                .map(each -> ofCase(each.value()))
                .orElse("undefined"));
    }

    private boolean holds(Term formula) {
        return formula.isTrue() || (!formula.isFalse() && solver.valueOf(formula) != 0);
    }

    private String ofCase(Value value) {
        if (value instanceof Scalar scalar) {
            long number = solver.valueOf(scalar.term());
            return switch (scalar.kind()) {
                case BOOLEAN -> number != 0 ? "TRUE" : "FALSE";
                case INTEGER -> String.valueOf(number);
                case STRING -> '"' + values.textOf(number).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
                case ATOM ->
                    values.textOf(number).replaceFirst("^-?\\d", "other$0").replace("-", "");
            };
        } else if (value instanceof SetValue set) {
            return "{" + String.join(", ", members(set).keySet()) + "}";
        }
        Map<String, String> entries = new LinkedHashMap<>();
        members(value instanceof Table ? values.functions.domainOf(value) : ((Mapping) value).domain())
                .forEach((key, argument) -> entries.put(key, text(values.functions.at(value, argument))));
        if (IntStream.rangeClosed(1, entries.size()).allMatch(place -> entries.containsKey(String.valueOf(place)))) {
            return IntStream.rangeClosed(1, entries.size())
                    .mapToObj(place -> entries.get(String.valueOf(place)))
                    .collect(joining(", ", "<<", ">>"));
        } else if (entries.keySet().stream().allMatch(key -> key.matches("\"[A-Za-z]\\w*\""))) {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey().replace("\"", "") + " |-> " + entry.getValue())
                    .collect(joining(", ", "[", "]"));
        }
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + " :> " + entry.getValue())
                .collect(joining(" @@ ", "(", ")"));
    }

    private Map<String, Value> members(SetValue set) {
        List<Value> candidates = set.candidates()
                .or(() -> set.length()
                        .map(length -> IntStream.rangeClosed(1, (int) Math.min(100, solver.valueOf(length)))
                                .<Value>mapToObj(values::integer)
                                .toList()))
                .orElseThrow(() -> new Refusal("an example of an infinite set"));
        Map<String, Value> members = new TreeMap<>();
        candidates.stream()
                .filter(member -> holds(set.has(member)))
                .forEach(member -> members.putIfAbsent(text(member), member));
        return members;
    }
}
