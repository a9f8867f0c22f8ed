package org.lemmata.checker.internal.engines.z3;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.LargeStack;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.prover.internal.Proof;
import org.lemmata.prover.internal.Prover;
import org.lemmata.prover.internal.Task;
import org.lemmata.prover.internal.values.Refusal;

/** Gives a job's checks to the prover. Nothing else loads that, so that the checker works without it. */
record ProofRun(Prover prover, JobContext context) {
    /** It runs none of the user's code, and so needs no JVM of its own. */
    static List<CheckResult> all(Job job, JobContext context) {
        long deadline = System.nanoTime() + context.limits().time().toNanos();
        return LargeStack.call(() -> {
            try (Prover prover = new Prover(() ->
                    System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted())) {
                return job.checks().stream()
                        .map(check -> new ProofRun(prover, context).prove((Induction) check))
                        .toList();
            } catch (LinkageError | IllegalStateException e) {
                return job.checks().stream()
                        .map(check -> CheckResult.inconclusive(check, "Z3 could not be run: " + e))
                        .toList();
            }
        });
    }

    private CheckResult prove(Induction check) {
        long start = System.nanoTime();
        Specification specification = context.build().specification(check.model());
        try {
            Proof proof = prover.prove(task(check, specification));
            context.progress().accept(check.subject() + ": " + (proof.gaps().isEmpty() ? "proved" : "not proved"));
            return result(check, proof, specification.assumptions(), (System.nanoTime() - start) / 1e9);
        } catch (Refusal e) {
            return CheckResult.inconclusive(
                    check, (e.place.isEmpty() ? "" : e.place + ": ") + "the prover cannot translate " + e.getMessage());
        } catch (CancellationException e) {
            return CheckResult.inconclusive(check, "the time ran out");
        } catch (ArithmeticException e) {
            return CheckResult.inconclusive(check, "the prover cannot translate so large a number");
        }
    }

    private static Task task(Induction check, Specification specification) {
        Config config = check.model().config();
        Map<String, String> constants = new LinkedHashMap<>();
        config.entries().stream()
                .filter(entry -> entry.section() == Config.Section.CONSTANT)
                .forEach(entry -> constants.put(entry.name(), entry.assignment().strip()));
        List<String> behaviour = Stream.of(Config.Section.SPECIFICATION, Config.Section.INIT, Config.Section.NEXT)
                .flatMap(section -> config.names(section).stream())
                .toList();
        return new Task(
                specification.root(),
                specification.modules().keySet(),
                behaviour,
                constants,
                check.subject(),
                check.invariant(),
                check.original());
    }

    private static CheckResult result(Induction check, Proof proof, List<String> assumptions, double seconds) {
        boolean passed = proof.gaps().isEmpty();
        Proved figures = new Proved(
                check.invariant(),
                proof.any(),
                assumptions,
                proof.trusted(),
                proof.needs(),
                proof.counterexample()
                        .map(found -> new Proved.Counterexample(
                                found.step(), found.conjunct(), found.before(), found.after())));
        return new CheckResult(
                check,
                passed ? Outcome.PASS : Outcome.INCONCLUSIVE,
                Strength.of(passed),
                bounds(check, proof, assumptions),
                proof.obligations(),
                seconds,
                passed ? "" : gaps(proof),
                Optional.empty(),
                Optional.empty(),
                proof.neverEnabled().stream()
                        .filter(step -> !step.equals("Terminating"))
                        .map(step -> check.where() + ": at the model's size, no state that satisfies "
                                + check.invariant() + " allows the step " + step)
                        .toList(),
                Optional.of(figures),
                false);
    }

    private static String bounds(Induction check, Proof proof, List<String> assumptions) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("any ", String.join(", ", proof.any()));
        parts.put("only ", String.join(", ", proof.fixed()));
        parts.put("model values ", String.join(", ", proof.modelValues()));
        parts.put("by ", check.invariant());
        parts.put("with ghosts that never block ", check.original().orElse(""));
        parts.put("assumes ", String.join(", and ", assumptions));
        parts.put("trusts ", String.join(", and ", proof.trusted()));
        return parts.entrySet().stream()
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + part.getValue())
                .collect(joining("; "));
    }

    private static String gaps(Proof proof) {
        return "not proved, which does not make it false:\n"
                + proof.gaps().stream().map(gap -> "- " + gap + "\n").collect(joining())
                + proof.counterexample()
                        .map(ProofRun::text)
                        .orElse(
                                "The solver found no counterexample at the model's size. There may be a larger one, or it gave up too soon.");
    }

    private static String text(Proof.Counterexample found) {
        StringBuilder text = new StringBuilder(
                found.after().isEmpty()
                        ? "A counterexample, for " + found.size() + ". " + found.conjunct() + " fails in this state:\n"
                        : "A counterexample to induction, for " + found.size()
                                + ". This state satisfies the invariant, but may not be reachable:\n");
        found.before()
                .forEach((name, value) -> text.append("  ")
                        .append(name)
                        .append(" = ")
                        .append(value)
                        .append('\n'));
        if (!found.after().isEmpty()) {
            text.append("The step ")
                    .append(found.step())
                    .append(" breaks ")
                    .append(found.conjunct())
                    .append(":\n");
        }
        found.after().forEach((name, value) -> {
            if (!value.equals(found.before().get(name))) {
                text.append("  ").append(name).append("' = ").append(value).append('\n');
            }
        });
        return text.toString();
    }
}
