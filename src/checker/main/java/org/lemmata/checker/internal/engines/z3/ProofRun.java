package org.lemmata.checker.internal.engines.z3;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.LargeStack;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.prover.internal.Proof;
import org.lemmata.prover.internal.Prover;
import org.lemmata.prover.internal.Subject;
import org.lemmata.prover.internal.Task;
import org.lemmata.prover.internal.values.Refusal;

/** Gives the checks of a job, which share a model, to the prover. Only this package loads that, so the checker works without it. */
final class ProofRun {
    private final Prover prover;
    private final JobContext context;
    private final Map<Task, Proof> proofs = new HashMap<>();

    private ProofRun(Prover prover, JobContext context) {
        this.prover = prover;
        this.context = context;
    }

    /** It runs none of the user's code, and so needs no JVM of its own. */
    static List<CheckResult> all(Job job, JobContext context) {
        long deadline = System.nanoTime() + context.limits().time().toNanos();
        return LargeStack.call(() -> {
            try (Prover prover = new Prover(() ->
                    System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted())) {
                ProofRun run = new ProofRun(prover, context);
                return job.checks().stream()
                        .map(check -> run.prove((Induction) check))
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
        ProofResult result = new ProofResult(check, specification.assumptions(), start);
        String within = "";
        try {
            for (Map.Entry<String, Induction.Goal> lemma : check.lemmas().entrySet()) {
                within = "it uses " + lemma.getKey() + ", where ";
                Proof proof = prove(check, lemma.getValue(), specification);
                if (!proof.gaps().isEmpty()) {
                    return result.failed("it uses " + lemma.getKey() + ", which is ", proof);
                }
            }
            within = "";
            Proof proof = prove(check, check.goal(), specification);
            context.progress().accept(check.subject() + ": " + (proof.gaps().isEmpty() ? "proved" : "not proved"));
            return proof.gaps().isEmpty() ? result.passed(proof) : result.failed("", proof);
        } catch (Refusal e) {
            return CheckResult.inconclusive(
                    check,
                    within + (e.place.isEmpty() ? "" : e.place + ": ") + "the prover cannot translate "
                            + e.getMessage());
        } catch (CancellationException e) {
            return CheckResult.inconclusive(check, "the time ran out");
        } catch (ArithmeticException e) {
            return CheckResult.inconclusive(check, within + "the prover cannot translate so large a number");
        } catch (RuntimeException e) {
            return CheckResult.inconclusive(check, within + "the prover failed, which is a fault of Lemmata's: " + e);
        }
    }

    private Proof prove(Induction check, Induction.Goal goal, Specification specification) {
        Config config = check.model().config();
        Subject subject = new Subject(
                specification.root(),
                specification.modules().keySet(),
                Stream.of(Config.Section.SPECIFICATION, Config.Section.INIT, Config.Section.NEXT)
                        .flatMap(section -> config.names(section).stream())
                        .toList(),
                InductionReader.constants(check.model()));
        List<String> lemmas = goal.uses().stream()
                .filter(check.lemmas()::containsKey)
                .map(id -> requireNonNull(check.lemmas().get(id)).operator())
                .distinct()
                .toList();
        return proofs.computeIfAbsent(
                new Task(subject, goal.operator(), goal.invariant(), goal.original(), lemmas),
                task -> prover.prove(task, check.otherSizes()));
    }
}
