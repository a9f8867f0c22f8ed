package org.lemmata.checker.internal.results.sweep;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.mutation.Mutation;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.plan.Plan;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.lemmata.checker.internal.results.Mutator;
import org.lemmata.checker.internal.results.sweep.Trial.Fate;

/**
 * Runs a system's checks on one mutant, the cheapest first, until one catches it.
 *
 * @param passed the results without any edit. Only these checks are run
 */
record Judge(Ledger ledger, Map<Check, CheckResult> passed, ProjectBuild shipped, Settings settings) {
    private static final int LEAST_SECONDS = 20;

    /** A run may take so many times as long as it does without the edit. */
    private static final int SLOWDOWN = 5;

    /** @param checks those that could see the edit */
    Judgement of(Mutation mutation, List<Check> checks, Workspace workspace) {
        Judgement finding = new Judgement(Fate.SURVIVED, checks.isEmpty() ? "no check of this tier reads it" : "");
        try {
            ProjectBuild build =
                    new ProjectBuild(shipped.project(), mutation.edit().apply(shipped.sources()), workspace);
            List<Job> jobs = Plan.of(checks).stream()
                    .sorted(Comparator.comparing(this::seconds))
                    .toList();
            for (Job job : jobs) {
                Judgement next = run(job, build, workspace, false);
                if (next.fate() == Fate.CAUGHT || next.fate() == Fate.TIMEOUT) {
                    return next;
                } else if (finding.fate() == Fate.SURVIVED) {
                    finding = next;
                }
            }
            return finding;
        } catch (InputException e) {
            return new Judgement(Fate.ERROR, brief(String.valueOf(e.getMessage())));
        }
    }

    private double seconds(Job job) {
        return job.checks().stream()
                .mapToDouble(check -> requireNonNull(passed.get(check)).seconds())
                .max()
                .orElse(0);
    }

    private Judgement run(Job job, ProjectBuild build, Workspace workspace, boolean isAlone) {
        Limits usual = settings.limits(job.tier(), 1);
        Limits limits = settings.timeLimit().isPresent()
                ? usual
                : usual.within(Duration.ofSeconds(Math.max(LEAST_SECONDS, Math.round(SLOWDOWN * seconds(job)))));
        List<CheckResult> results = new ArrayList<>();
        long start = System.nanoTime();
        job.run(
                new JobContext(
                        workspace, build, shipped, limits, isAlone ? Mutator::alone : ledger::configure, news -> {}),
                results::add);
        Fate undecided = System.nanoTime() - start >= limits.time().toNanos() ? Fate.TIMEOUT : Fate.ERROR;
        String name = job.engine().name() + " " + job.name();
        List<String> failed = results.stream()
                .filter(CheckResult::isOwnFailure)
                .map(result -> result.check().key())
                .toList();
        if (!failed.isEmpty()) {
            return new Judgement(Fate.CAUGHT, failed, name);
        } else if (!isAlone && results.stream().anyMatch(result -> result.outcome() == Outcome.FAIL)) {
            // What the model checks beside the claims, such as deadlock, may have ended the search before a claim
            // failed.
            Judgement alone = run(job, build, workspace, true);
            if (alone.fate() == Fate.CAUGHT) {
                return alone;
            }
        }
        return results.stream()
                .filter(result ->
                        result.outcome() != Outcome.PASS || (undecided == Fate.TIMEOUT && !result.exhaustive()))
                .findFirst()
                .map(result -> new Judgement(undecided, name + ": " + brief(result.detail())))
                .orElse(new Judgement(Fate.SURVIVED, ""));
    }

    private static String brief(String message) {
        return Text.cut(message.replaceAll("\\s+", " ").strip(), 300);
    }
}
