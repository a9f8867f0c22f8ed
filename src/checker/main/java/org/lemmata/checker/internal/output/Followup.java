package org.lemmata.checker.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.ClaimResult;

/**
 * What to tell of a check that did not pass, beside its evidence.
 *
 * @param program how the user calls Lemmata
 * @param options those of this command that another needs to see the same
 */
public record Followup(Ledger ledger, String program, List<String> options) {
    /** For a claim that is broken or inconclusive; empty for any other. */
    public String of(ClaimResult result) {
        return result.trouble()
                .map(trouble -> of(List.of(result.claim().id()), trouble))
                .orElse("");
    }

    /** For the claims that share this trouble, of which the first is the check's own. */
    String of(List<String> claims, CheckResult trouble) {
        List<String> resting = ledger.restingOn(claims);
        return firstBroken(trouble)
                + Text.paragraph(
                        resting.isEmpty()
                                ? "No other claim rests on this."
                                : "Claims that rest on this: " + String.join(", ", resting),
                        0)
                + "To repeat just this: " + command(claims.get(0), trouble.check()) + "\n";
    }

    /** A line, if a check of the Java has a trace that refutes a claim which it carries. */
    private String firstBroken(CheckResult trouble) {
        Optional<String> operator = trouble.trace()
                .filter(trace -> trouble.side() == Side.JAVA && !trouble.check().isCarrier())
                .flatMap(trace -> trace.diagnosis().fault())
                .map(fault -> fault.within().get(0));
        return ledger.claims().stream()
                .filter(claim -> operator.isPresent() && claim.operator().equals(operator))
                .filter(claim -> claim.checks().stream()
                        .anyMatch(check -> check.where().equals(trouble.check().where())))
                .map(claim -> Text.paragraph("That is the claim " + claim.id() + ": " + claim.title() + ".", 0))
                .collect(joining());
    }

    String command(String claim, Check check) {
        return Stream.of(
                        List.of(program, "check", claim, "--only", check.where(), "--no-cache"),
                        check.tier() == Tier.QUICK
                                ? List.<String>of()
                                : List.of("--tier", check.tier().toString()),
                        options)
                .flatMap(List::stream)
                .map(Text::shellWord)
                .collect(joining(" "));
    }
}
