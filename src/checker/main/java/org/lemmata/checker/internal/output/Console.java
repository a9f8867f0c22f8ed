package org.lemmata.checker.internal.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.excerpt.EditedLines;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.ClaimResult;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.MutantResult.Finding;

/** What the commands print. */
public record Console(PrintWriter out) {

    public void verdicts(Followup followup, List<ClaimResult> results, Tier tier, double seconds) {
        int ids = Text.widest(results.stream().map(result -> result.claim().id()));
        Ledger ledger = followup.ledger();
        Function<ClaimResult, String> verdict = result -> Evidence.verdict(ledger, result.claim(), result.status());
        int verdicts = Text.widest(results.stream().map(verdict));
        // One failure of a model can be that of many claims, and is shown once.
        Map<String, Set<String>> troubles = new LinkedHashMap<>();
        Map<String, CheckResult> firsts = new HashMap<>();
        for (ClaimResult result : results) {
            Claim claim = result.claim();
            out.println(Text.pad(claim.id(), ids + 2) + Text.pad(verdict.apply(result), verdicts + 2) + claim.title());
            claim.open().ifPresent(reason -> out.print(Text.paragraph(reason, 4)));
            for (CheckResult check : result.checks()) {
                out.println("    " + Evidence.line(check));
                if (check.isTrouble()) {
                    String trouble = check.check().engine().name() + " "
                            + check.check().where() + ": " + Evidence.explanation(check);
                    troubles.computeIfAbsent(trouble, key -> new LinkedHashSet<>())
                            .add(claim.id());
                    firsts.putIfAbsent(trouble, check);
                }
            }
            out.print(Evidence.sides(result).indent(4));
            out.print(Evidence.leftOut(result).indent(4));
            out.print(Evidence.errata(ledger, claim).indent(4));
        }
        troubles.forEach((trouble, claims) -> out.print("\n" + Text.paragraph(String.join(", ", claims), 0)
                + statement(ledger.claim(claims.iterator().next()), 2) + trouble.indent(2)
                + followup.of(List.copyOf(claims), requireNonNull(firsts.get(trouble)))
                        .indent(2)));
        List<String> gaps = Evidence.gaps(results.stream().flatMap(result -> result.checks().stream()));
        out.print(gaps.isEmpty() ? "" : "\n");
        gaps.forEach(gap -> out.print(Text.paragraph(gap, 0)));
        warnings(results.stream()
                .flatMap(result -> result.checks().stream())
                .flatMap(check -> check.warnings().stream()));
        warnings(ledger.warnings().stream());
        long repaired = results.stream()
                .filter(result -> !verdict.apply(result).equals(result.status()))
                .count();
        long proved = results.stream().filter(ClaimResult::isProved).count();
        long inPart = results.stream().filter(result -> result.leftOut() > 0).count();
        out.println("\n" + Text.count(results.size(), "claim") + (results.isEmpty() ? "" : ": ")
                + Text.tally(results.stream().map(ClaimResult::verdict))
                + (proved == 0 ? "" : "; " + proved + " of them proved")
                + (repaired == 0 ? "" : "; " + repaired + " of them as repaired") + " (" + tier + " tier, "
                + Evidence.seconds(seconds)
                + cached(results.stream()
                        .flatMap(result -> result.checks().stream())
                        .distinct()
                        .toList()) + (inPart == 0 ? "" : ", " + inPart + " only in part") + ")");
    }

    private static String statement(Claim claim, int indent) {
        return Text.paragraph("The claim " + claim.id() + " says: " + claim.statement(), indent);
    }

    public void claims(Ledger ledger, List<Claim> claims, List<Mutant> mutants) {
        int ids = Text.widest(claims.stream().map(Claim::id));
        for (Claim claim : claims) {
            out.println(Text.pad(claim.id(), ids + 2) + claim.title());
            claim.open().ifPresent(reason -> out.print(Text.paragraph("open: " + reason, 4)));
            list("    operator ", claim.operator().stream().toList(), "");
            list("    uses     ", claim.uses(), "");
            list(
                    "    checks   ",
                    claim.checks().stream()
                            .map(check -> check.engine().name() + " " + check.where())
                            .distinct()
                            .toList(),
                    "");
            list(
                    "    errata   ",
                    ledger.breaking(claim, Mutant.Type.ERRATUM),
                    ledger.isRepaired(claim) ? " (false as printed; checked as repaired)" : "");
            list("    mutants  ", ledger.breaking(claim, Mutant.Type.MUTANT), "");
        }
        mutants.stream()
                .filter(mutant -> mutant.type() != Mutant.Type.MUTANT)
                .forEach(mutant -> out.print(
                        "\n" + mutant.id() + " (" + mutant.type() + ")\n" + Text.paragraph(mutant.about(), 4)));
        String errata = ErrataCounts.among(mutants).text();
        out.print(errata.isEmpty() ? "" : "\nErrata by kind: " + errata + "\n");
        warnings(ledger.warnings().stream());
    }

    /** Counterexamples that were expected are long, and are shown only for the mutants in {@code explained}. */
    public void mutants(
            Ledger ledger, Sources sources, List<MutantResult> results, List<String> explained, double seconds) {
        int ids = Text.widest(results.stream().map(result -> result.mutant().id()));
        for (MutantResult result : results) {
            Mutant mutant = result.mutant();
            boolean inFull = explained.contains(mutant.id());
            out.println(Text.pad(mutant.id(), ids + 2)
                    + result.fate()
                    + (mutant.type() == Mutant.Type.MUTANT ? "" : " (" + mutant.type() + ")"));
            if (inFull || !result.fate().isExpected()) {
                out.print(Text.paragraph(mutant.about(), 4));
                mutant.notes().forEach((key, note) -> out.print(Text.paragraph(key + ": " + note, 4)));
                out.print(edits(ledger, sources, mutant).indent(4));
            }
            findings(ledger, result, inFull);
        }
        out.println("\n" + Text.count(results.size(), "mutant") + ": "
                + Text.tally(results.stream().map(MutantResult::fate)) + " (" + Evidence.seconds(seconds) + ")");
    }

    static String edits(Ledger ledger, Sources sources, Mutant mutant) {
        return EditedLines.of(mutant, ledger.project(), sources).changes().stream()
                .map(change ->
                        change.file() + "\n" + marked("- ", change.before().text())
                                + marked("+ ", change.after().text()))
                .collect(joining());
    }

    private static String marked(String mark, String text) {
        return text.lines().map(line -> "  " + mark + line + "\n").collect(joining());
    }

    void findings(Ledger ledger, MutantResult result, boolean inFull) {
        result.error().ifPresent(error -> out.print(error.indent(4)));
        result.findings().forEach(finding -> finding(ledger, finding, inFull));
    }

    private void finding(Ledger ledger, Finding finding, boolean inFull) {
        String what = finding.onOriginal()
                ? " without the edits"
                : finding.expectation().toFail() ? "" : ", which must pass";
        out.println("    " + finding.expectation().subject() + what + ": "
                + Evidence.line(finding.evidence()).replaceAll(" +", " "));
        if (finding.evidence().isTrouble() && (inFull || !finding.fate().isExpected())) {
            ledger.claims().stream()
                    .filter(claim -> claim.id().equals(finding.expectation().subject()))
                    .forEach(claim -> out.print(statement(claim, 6)));
            out.print(Evidence.explanation(finding.evidence()).indent(6));
        }
    }

    private static String cached(List<CheckResult> checks) {
        long cached = checks.stream().filter(CheckResult::cached).count();
        return cached == 0 ? "" : ", " + cached + " of " + Text.count(checks.size(), "check") + " cached";
    }

    private void warnings(Stream<String> warnings) {
        warnings.distinct().forEach(warning -> out.println("\nwarning: " + warning));
    }

    private void list(String label, List<String> items, String remark) {
        if (!items.isEmpty()) {
            out.println(label + String.join(", ", items) + remark);
        }
    }
}
