package org.lemmata.checker.internal.saved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.MutantResult.Fate;
import org.lemmata.checker.internal.run.MutantResult.Finding;
import org.lemmata.checker.internal.tla.Value;
import org.lemmata.checker.internal.tlc.Trace;

/**
 * One file of the {@link Store}, as it stands in JSON. Users keep these, so a change to any of these records needs a new
 * {@link #FORMAT} and a way to read the old one.
 *
 * @param of the check's key or the mutant's id
 * @param results one for a check, and one for each finding of a mutant
 */
record Stored(
        int format, String of, String ran, Map<String, String> inputs, List<Result> results, Optional<String> error) {
    static final int FORMAT = 1;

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
            List<String> warnings,
            Optional<LockStepFigures> figures,
            Optional<Meaning> meaning) {

        static Result of(CheckResult result, Optional<Meaning> meaning) {
            return new Result(
                    Inputs.key(result.check()),
                    result.outcome(),
                    result.exhaustive(),
                    result.bounds(),
                    result.explored(),
                    result.seconds(),
                    result.detail(),
                    result.violated(),
                    result.trace().map(State::in).orElse(List.of()),
                    result.trace().map(Trace::loop).orElse(OptionalInt.empty()),
                    result.warnings(),
                    result.figures(),
                    meaning);
        }

        static Result of(Finding finding) {
            Mutant.Expectation expected = finding.expectation();
            return of(
                    finding.evidence(),
                    Optional.of(
                            new Meaning(expected.subject(), expected.toFail(), finding.fate(), finding.onOriginal())));
        }

        CheckResult toResult(Check of) {
            Optional<Trace> behaviour =
                    trace.isEmpty() ? Optional.empty() : Optional.of(new Trace(State.toStates(trace), loop));
            return new CheckResult(
                    of, outcome, exhaustive, bounds, explored, seconds, detail, violated, behaviour, warnings, figures);
        }

        Finding toFinding(Check of) {
            Meaning found = meaning.orElseThrow();
            return new Finding(
                    new Mutant.Expectation(found.subject(), List.of(of), found.toFail()),
                    found.fate(),
                    toResult(of),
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
                Map<String, String> changed = new TreeMap<>();
                state.values().forEach((name, value) -> {
                    if (!value.equals(last.put(name, value))) {
                        changed.put(name, value.toString());
                    }
                });
                states.add(new State(state.action(), changed));
            }
            return states;
        }

        static List<Trace.State> toStates(List<State> stored) {
            Map<String, Value> values = new TreeMap<>();
            List<Trace.State> states = new ArrayList<>();
            for (State state : stored) {
                state.changed().forEach((name, text) -> values.put(name, parse(text)));
                states.add(new Trace.State(state.action(), new TreeMap<>(values)));
            }
            return states;
        }

        /** A trace keeps as text what it could not take apart. */
        private static Value parse(String text) {
            try {
                return Value.parse(text);
            } catch (IllegalArgumentException e) {
                return new Value.Atom(text);
            }
        }
    }
}
