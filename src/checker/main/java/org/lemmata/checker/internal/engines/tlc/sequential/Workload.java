package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.List;
import org.lemmata.checker.internal.base.input.Yaml;

/**
 * What to run.
 *
 * @param calls how many each thread makes, in every scenario that is generated; empty for no such scenarios
 * @param scenarios those that the ledger writes out
 * @param runs the most for each scenario
 */
public record Workload(List<Integer> calls, List<String> scenarios, int runs) {

    static Workload read(Yaml entry, int usualRuns) {
        List<Integer> calls =
                entry.list("calls").stream().map(Yaml::positiveNumber).toList();
        List<String> scenarios =
                entry.list("scenarios").stream().map(Yaml::text).toList();
        if (entry.find("calls").isPresent() && calls.size() < 2) {
            throw entry.get("calls").error("'calls' has a number for each of two threads or more, such as [2, 1]");
        }
        return new Workload(
                calls.isEmpty() && scenarios.isEmpty() ? List.of(2, 2) : calls,
                scenarios,
                entry.find("runs").map(Yaml::positiveNumber).orElse(usualRuns));
    }

    /** No scenario has more calls. A generated one ends with calls that change nothing, which count as one. */
    long mostCalls() {
        return Math.max(
                calls.stream().mapToLong(Integer::longValue).sum() + 1,
                scenarios.stream()
                        .mapToLong(line -> line.chars().filter(c -> c == '(').count())
                        .max()
                        .orElse(0));
    }
}
