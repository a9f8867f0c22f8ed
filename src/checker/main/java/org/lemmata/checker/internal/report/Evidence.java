package org.lemmata.checker.internal.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.ClaimResult;

/** A check's result in words. */
public final class Evidence {
    private Evidence() {}

    /** All that is known of a claim, for a test report. */
    public static String of(ClaimResult result, Followup followup) {
        return result.claim().open().orElse("")
                + leftOut(result)
                + result.checks().stream()
                        .map(check -> line(check) + "\n"
                                + check.warnings().stream()
                                        .map(warning -> "warning: " + warning + "\n")
                                        .collect(joining())
                                + (check.isTrouble() ? explanation(check) : ""))
                        .collect(joining())
                + followup.of(result);
    }

    /** A line, if the verdict is of only some of the claim's checks. */
    static String leftOut(ClaimResult result) {
        return result.leftOut() == 0
                ? ""
                : "in part: the verdict leaves out " + Text.count(result.leftOut(), "other check") + "\n";
    }

    /** The engine, the outcome, what was checked, how far, and within which bounds. */
    static String line(CheckResult result) {
        return Text.pad(result.check().engine(), 9) + Text.pad(result.outcome() + " ", 5)
                + (result.check() instanceof Check.Witness ? "witness " : "") + name(result.check()) + ": "
                + extent(result) + (result.cached() ? " (cached)" : "");
    }

    /** The operator, or the method or class without its package. */
    public static String name(Check check) {
        return check.subject().replaceFirst(".*[#.]", "");
    }

    /** How far it went, within which bounds, and what it may have left out. */
    public static String extent(CheckResult result) {
        return amount(result)
                + result.sampleCause().map("; only a sample: "::concat).orElse("");
    }

    private static String amount(CheckResult result) {
        String bounds = result.bounds();
        if (result.check().isOfJava() && result.explored() == 0 && result.outcome() != Outcome.FAIL) {
            return bounds;
        }
        return switch (result.check().engine()) {
            case TLC ->
                result.trace()
                                .map(trace ->
                                        "trace of " + Text.count(trace.states().size(), "state"))
                                .orElse((result.exhaustive() ? "all " : "") + Text.count(result.explored(), "state"))
                        + "; " + bounds;
            case LINCHECK ->
                (result.exhaustive() ? "all " : "a sample of ") + Text.count(result.explored(), "interleaving") + "; "
                        + bounds;
            case JPF -> (result.exhaustive() ? "all " : "") + Text.count(result.explored(), "state") + "; " + bounds;
            case JCSTRESS -> Text.count(result.explored(), "sample") + "; " + bounds;
            case JUNIT -> bounds;
            case LOCKSTEP ->
                result.figures().map(figures -> edges(figures) + "; ").orElse("")
                        + bounds
                        + result.figures().map(Evidence::omissions).orElse("");
        };
    }

    private static String omissions(LockStepFigures figures) {
        return listed("not compared", requireNonNullElse(figures.notCompared(), List.of()))
                + listed("within steps", figures.withinSteps());
    }

    private static String listed(String heading, List<String> names) {
        return names.isEmpty() ? "" : "; " + heading + ": " + String.join(", ", names);
    }

    private static String edges(LockStepFigures figures) {
        return String.format(
                Locale.ROOT, "%,d of %,d edges in %,d steps", figures.covered(), figures.edges(), figures.steps());
    }

    /** Why a check did not pass, with its trace. */
    static String explanation(CheckResult result) {
        return result.detail().indent(0)
                + result.trace().map(TraceTable::render).orElse("");
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.0f s", seconds);
    }
}
