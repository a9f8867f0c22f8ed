package org.lemmata.checker.internal.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.excerpt.CheckSources;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.ClaimStatus;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.Impact;
import org.lemmata.checker.internal.results.saved.LastResults;

/** What {@code explain} prints: all that the ledger, the sources and the saved results say of one thing. */
public record Explanation(Ledger ledger, Sources sources, LastResults results, PrintWriter out) {

    public void of(SystemInfo system) {
        out.println(system.name() + ": " + system.title());
        system.paper().ifPresent(paper -> out.print(Text.paragraph(paper, 2)));
        claims(
                "Claims",
                ledger.claims().stream().map(Claim::id).filter(system::owns).toList());
        mutants("Errata: " + ErrataCounts.among(ledger.errata(system)).text(), ledger.errata(system));
        mutants("Withdrawn errata", ledger.mutants(system, Mutant.Type.WITHDRAWN));
    }

    public void of(Claim claim) {
        out.println(claim.id() + ": " + claim.title() + " (" + verdict(claim) + ")");
        out.print(Text.paragraph(claim.citation(), 2));
        prose("Sides", Evidence.sides(side -> ClaimStatus.of(side, claim, results)));
        prose("Statement", claim.statement());
        prose("Proof idea", claim.proof());
        claim.open().ifPresent(reason -> prose("Why it is open", reason));
        claims("Its proof uses", claim.uses());
        claims("Proofs that use it", ledger.usersOf(claim));
        CheckSources code = new CheckSources(ledger, sources);
        section("In TLA+", claim.operatorCheck().map(code::of).orElse(List.of()), this::excerpt);
        section(
                "Checks",
                claim.checks().stream().filter(check -> !check.isWitness()).toList(),
                this::check);
        section("Witnesses", claim.checks().stream().filter(Check::isWitness).toList(), this::check);
        section(
                "In Java",
                claim.checks().stream()
                        .filter(check -> check.side() == Side.JAVA)
                        .flatMap(check -> code.of(check).stream())
                        .distinct()
                        .toList(),
                this::excerpt);
        mutants("What breaks it", ledger.mutantsFor(List.of(claim.id())));
        claims("Without it, these lose their proofs", ledger.restingOn(List.of(claim.id())));
    }

    public void of(Mutant mutant) {
        Optional<DatedResult<MutantResult>> saved = results.find(mutant);
        out.println(mutant.id() + ": " + mutant.type() + " (" + fate(mutant) + ")");
        out.print(Text.paragraph(mutant.about(), 2));
        mutant.notes().forEach((key, note) -> prose(Text.capital(key), note));
        ledger.systemOf(mutant.id())
                .notation()
                .filter(notation -> mutant.notes().containsKey("counterexample"))
                .ifPresent(notation -> prose("Notation", notation));
        out.print(
                mutant.edits().isEmpty()
                        ? ""
                        : "\nEdits\n" + Console.edits(ledger, sources, mutant).indent(2));
        Impact impact = Impact.of(mutant, ledger, results);
        titles("Seen to fail", impact.failed());
        titles("Expected to fail, but not seen to on today's sources", impact.unseen());
        titles("Only their proofs depend on those", impact.dependent());
        out.println("\nLast run");
        out.print(Text.paragraph(
                saved.map(DatedResult::age).orElse("none; try 'lemmata mutate " + mutant.id() + "'"), 2));
        saved.ifPresent(found -> new Console(out).findings(ledger, found.result(), true));
    }

    private String verdict(Claim claim) {
        return Evidence.verdict(ledger, claim, ClaimStatus.of(claim, results));
    }

    private void check(Check check) {
        Optional<DatedResult<CheckResult>> saved = results.find(check);
        if (saved.isEmpty()) {
            out.println("  " + Text.pad(check.engine().name(), 9) + "not run: " + check.where() + ", "
                    + Evidence.name(check) + " (" + check.tier() + " tier)");
            return;
        }
        CheckResult result = saved.get().result();
        out.println("  " + Evidence.line(result));
        out.println(" ".repeat(11) + (saved.get().isCurrent() ? "" : "OUTDATED: ") + check.where() + ", "
                + saved.get().age());
        result.warnings().forEach(warning -> out.print(Text.paragraph("warning: " + warning, 11)));
        if (result.isTrouble()) {
            out.print(Evidence.explanation(result).indent(4));
        }
    }

    private String fate(Mutant mutant) {
        return results.find(mutant)
                .map(saved -> saved.isCurrent() ? saved.result().fate().toString() : "outdated")
                .orElse("not run");
    }

    private void excerpt(Excerpt excerpt) {
        out.print("  " + excerpt.place() + "\n" + excerpt.text().indent(4));
    }

    private void claims(String heading, List<String> ids) {
        int width = Text.widest(ids.stream()) + 2;
        section(
                heading,
                ids.stream().map(ledger::claim).toList(),
                claim ->
                        out.println("  " + Text.pad(claim.id(), width) + Text.pad(verdict(claim), 21) + claim.title()));
    }

    /** Without their verdicts, which are those of the algorithm as it is shipped. */
    private void titles(String heading, List<String> ids) {
        int width = Text.widest(ids.stream()) + 2;
        section(
                heading,
                ids,
                id -> out.println("  " + Text.pad(id, width) + ledger.claim(id).title()));
    }

    private void mutants(String heading, List<Mutant> mutants) {
        section(
                heading,
                mutants,
                mutant -> out.print("  " + mutant.id() + " (" + mutant.type() + ", " + fate(mutant) + ")\n"
                        + Text.paragraph(mutant.about(), 4)));
    }

    private void prose(String heading, String text) {
        out.print("\n" + heading + "\n" + Text.paragraph(text, 2));
    }

    private <T> void section(String heading, List<T> items, Consumer<T> print) {
        if (!items.isEmpty()) {
            out.println("\n" + heading);
            items.forEach(print);
        }
    }
}
