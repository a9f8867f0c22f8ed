package org.lemmata.checker.internal.results.saved;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.tla.Diagnosis;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.MutantResult.Fate;
import org.lemmata.checker.internal.results.MutantResult.Finding;

/**
 * One file of the {@link LastResults}, as it stands in JSON. Users keep these, so a change to any of these records needs a new
 * {@link #FORMAT} and a way to read the old one.
 *
 * @param of the check's key or the mutant's id
 * @param results one for a check, and one for each finding of a mutant
 */
record ResultFile(
        int format, String of, String ran, Map<String, String> inputs, List<Result> results, Optional<String> error) {
    static final int FORMAT = 2;

    /** Reads this format or an earlier one. Format 1 has no diagnoses. */
    static ResultFile read(JsonNode json) throws JsonProcessingException {
        if (json.path("format").asInt() == 1) {
            json.path("results").forEach(result -> {
                if (result instanceof ObjectNode object) {
                    object.set("diagnosis", Output.JSON.valueToTree(Diagnosis.NONE));
                }
            });
        }
        return Output.JSON.treeToValue(json, ResultFile.class);
    }

    static ResultFile of(CheckResult result, Map<String, String> inputs) {
        return new ResultFile(
                FORMAT,
                result.check().key(),
                Instant.now().toString(),
                inputs,
                List.of(Result.of(result, Optional.empty())),
                Optional.empty());
    }

    static ResultFile of(MutantResult result, Map<String, String> inputs) {
        return new ResultFile(
                FORMAT,
                result.mutant().id(),
                Instant.now().toString(),
                inputs,
                result.findings().stream().map(Result::of).toList(),
                result.error());
    }

    ResultFile at(String time) {
        return new ResultFile(format, of, time, inputs, results, error);
    }

    CheckResult toResult(Check check, boolean cached) {
        return results.iterator().next().toResult(check, cached);
    }

    /** A finding of a check that the mutant no longer has is left out. The result is then outdated in any case. */
    MutantResult toResult(Mutant mutant, boolean cached) {
        return new MutantResult(
                mutant,
                results.stream()
                        .flatMap(result -> mutant.checks().stream()
                                .filter(check -> check.key().equals(result.check()))
                                .map(check -> result.toFinding(check, cached)))
                        .toList(),
                error);
    }

    record Result(
            String check,
            Outcome outcome,
            boolean exhaustive,
            String bounds,
            long explored,
            double seconds,
            String detail,
            Optional<String> violated,
            List<State> trace,
            OptionalInt loop,
            Diagnosis diagnosis,
            List<String> warnings,
            Optional<JsonNode> figures,
            Optional<Meaning> meaning) {

        static Result of(CheckResult result, Optional<Meaning> meaning) {
            return new Result(
                    result.check().key(),
                    result.outcome(),
                    result.exhaustive(),
                    result.bounds(),
                    result.explored(),
                    result.seconds(),
                    result.detail(),
                    result.violated(),
                    result.trace().map(State::in).orElse(List.of()),
                    result.trace().map(Trace::loop).orElse(OptionalInt.empty()),
                    result.trace().map(Trace::diagnosis).orElse(Diagnosis.NONE),
                    result.warnings(),
                    result.figures().map(Output.JSON::valueToTree),
                    meaning);
        }

        static Result of(Finding finding) {
            Mutant.Expectation expected = finding.expectation();
            return of(
                    finding.evidence(),
                    Optional.of(
                            new Meaning(expected.subject(), expected.toFail(), finding.fate(), finding.onOriginal())));
        }

        CheckResult toResult(Check of, boolean cached) {
            Optional<Trace> behaviour =
                    trace.isEmpty() ? Optional.empty() : Optional.of(new Trace(State.toStates(trace), loop, diagnosis));
            return new CheckResult(
                    of,
                    outcome,
                    Strength.of(exhaustive),
                    bounds,
                    explored,
                    seconds,
                    detail,
                    violated,
                    behaviour,
                    warnings,
                    figures.filter(json -> !json.isNull()).map(of.engine()::readFigures),
                    cached);
        }

        Finding toFinding(Check of, boolean cached) {
            Meaning found = meaning.orElseThrow();
            return new Finding(
                    new Mutant.Expectation(found.subject(), List.of(of), found.toFail()),
                    found.fate(),
                    toResult(of, cached),
                    found.onOriginal());
        }
    }

    /** What a result meant for a mutant. */
    record Meaning(String subject, boolean toFail, Fate fate, boolean onOriginal) {}

    /** A state of a trace, with only the variables that differ from the last, in TLA+. */
    record State(String action, Map<String, String> changed) {
        static List<State> in(Trace trace) {
            Map<String, Value> last = new HashMap<>();
            List<State> states = new ArrayList<>();
            for (Trace.State state : trace.states()) {
                Map<String, String> changed = new LinkedHashMap<>();
                state.values().forEach((name, value) -> {
                    if (!value.equals(last.put(name, value))) {
                        changed.put(name, value.toString());
                    }
                });
                states.add(new State(state.action(), changed));
            }
            return states;
        }

        static List<Trace.State> toStates(List<State> saved) {
            Map<String, Value> values = new LinkedHashMap<>();
            List<Trace.State> states = new ArrayList<>();
            for (State state : saved) {
                state.changed().forEach((name, text) -> values.put(name, Value.parseOrText(text)));
                states.add(new Trace.State(state.action(), new LinkedHashMap<>(values)));
            }
            return states;
        }
    }
}
