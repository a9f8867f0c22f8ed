package org.lemmata.checker.internal.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.trace.TraceTable;
import org.lemmata.checker.internal.results.ClaimResult;

/** A check's result in words. */
public final class Evidence {
    private Evidence() {}

    /** All that is known of a claim, for a test report. */
    public static String of(ClaimResult result, Followup followup) {
        return result.claim().open().orElse("")
                + errata(followup.ledger(), result.claim())
                + sides(result)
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

    /** A verdict that is good news says so if the claim is not the one that its paper prints. */
    public static String verdict(Ledger ledger, Claim claim, Object verdict) {
        return verdict + repair(ledger, claim, verdict).map(" "::concat).orElse("");
    }

    static Optional<String> repair(Ledger ledger, Claim claim, Object verdict) {
        return Optional.of("as repaired")
                .filter(words ->
                        Set.of("proved", "holds", "sampled").contains(verdict.toString()) && ledger.isRepaired(claim));
    }

    /** A line, if the paper is wrong about the claim or its proof. */
    static String errata(Ledger ledger, Claim claim) {
        List<String> errata = ledger.breaking(claim, Mutant.Type.ERRATUM);
        return errata.isEmpty()
                ? ""
                : "erratum  " + String.join(", ", errata)
                        + (ledger.isRepaired(claim)
                                ? " (false as printed; checked as repaired)\n"
                                : " (in the paper's proof; the claim is checked as printed)\n");
    }

    /** A line, unless the claim has no check. */
    static String sides(ClaimResult result) {
        return result.checks().isEmpty()
                ? ""
                : "sides    "
                        + sides(side ->
                                side == Side.SPEC && result.isProved() ? result.status() : result.verdictOf(side))
                        + "\n";
    }

    static String sides(Function<Side, Object> verdict) {
        return "spec " + verdict.apply(Side.SPEC) + "; java " + verdict.apply(Side.JAVA);
    }

    /** A line, if the verdict is of only some of the claim's checks. */
    static String leftOut(ClaimResult result) {
        return result.leftOut() == 0
                ? ""
                : "in part: the verdict leaves out " + Text.count(result.leftOut(), "other check") + "\n";
    }

    /** The engine, the outcome, what was checked, how far, and within which bounds. */
    static String line(CheckResult result) {
        return Text.pad(result.check().engine().name(), 9) + Text.pad(result.outcome() + " ", 5)
                + (result.check().isWitness() ? "witness " : "")
                + (result.check().isCarrier() ? "carries " : "") + name(result.check()) + ": "
                + extent(result) + (result.cached() ? " (cached)" : "");
    }

    /** The operator, or the method or class without its package. */
    public static String name(Check check) {
        return check.carries().orElse(check).subject().replaceFirst(".*[#.]", "");
    }

    /** How far it went, within which bounds, and what it may have left out. */
    public static String extent(CheckResult result) {
        return amount(result)
                + result.sampleCause().map("; only a sample: "::concat).orElse("");
    }

    /** A run of the Java that tried nothing has nothing to count. */
    private static String amount(CheckResult result) {
        return result.side() == Side.JAVA && result.explored() == 0 && result.outcome() != Outcome.FAIL
                ? result.bounds()
                : result.check().engine().describe(result);
    }

    /** What each engine's results, taken together, leave unshown. */
    public static List<String> gaps(Stream<CheckResult> results) {
        return results
                .collect(groupingBy(result -> result.check().engine(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .flatMap(own -> own.getKey().gaps(own.getValue()).stream())
                .toList();
    }

    /** Why a check did not pass, with its trace. */
    static String explanation(CheckResult result) {
        return result.detail().indent(0)
                + result.trace().map(TraceTable::render).orElse("");
    }

    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.0f s", seconds);
    }
}
