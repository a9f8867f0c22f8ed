package org.lemmata.checker.internal.output.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.excerpt.CheckSources;
import org.lemmata.checker.internal.output.excerpt.EditedLines;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.output.site.Players.Player;
import org.lemmata.checker.internal.output.site.Rows.CheckRow;
import org.lemmata.checker.internal.output.site.Rows.ClaimRow;
import org.lemmata.checker.internal.output.site.Rows.MutantRow;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.Impact;

/** The page of each claim, and of each mutant. */
record Entries(Rows rows, CheckSources code, Players players) {

    /** {@code usesFurther} and {@code usersFurther} are those that are reached only through other claims. */
    record ClaimView(
            Claim claim,
            ClaimRow row,
            List<MutantRow> repairs,
            List<ClaimRow> uses,
            List<ClaimRow> usesFurther,
            List<ClaimRow> users,
            List<ClaimRow> usersFurther,
            String mapUrl,
            List<Excerpt> operator,
            List<Excerpt> definitions,
            List<CheckRow> checks,
            Optional<ProofRows> proofs,
            List<Player> executions,
            List<Witness> witnesses,
            List<JavaCheck> java,
            List<MutantRow> mutants) {}

    record Witness(CheckRow row, Excerpt source) {}

    /** A short one is shown unfolded. */
    record JavaCheck(String engine, String name, Excerpt source, boolean isShort) {}

    record Note(String heading, String text) {}

    record Finding(
            String subject,
            String engine,
            String name,
            Badge badge,
            String extent,
            String detail,
            boolean isPlayed,
            Optional<String> trace) {}

    record MutantView(
            MutantRow row,
            List<Note> notes,
            Optional<String> notation,
            EditedLines edits,
            List<ClaimRow> failed,
            List<ClaimRow> unseen,
            List<ClaimRow> dependent,
            String mapUrl,
            Optional<String> age,
            Optional<String> error,
            List<Finding> findings,
            List<Player> executions,
            List<CheckRow> planned) {}

    private static final int SHORT_LINES = 12;

    Page claim(Claim claim) {
        Ledger ledger = rows.ledger();
        List<Excerpt> tla = claim.operatorCheck().map(code::of).orElse(List.of());
        ClaimView view = new ClaimView(
                claim,
                rows.claim(claim.id()),
                rows.repairs(claim),
                rows.claims(claim.uses()),
                further(allUsedBy(claim), claim.uses()),
                rows.claims(ledger.usersOf(claim)),
                further(ledger.restingOn(List.of(claim.id())), ledger.usersOf(claim)),
                Urls.system(ledger.systemOf(claim.id()).name()) + "#" + Urls.entry(claim.id()),
                tla.stream().limit(1).toList(),
                tla.stream().skip(1).toList(),
                claim.checks().stream()
                        .filter(check -> !check.isWitness())
                        .map(rows::check)
                        .toList(),
                ProofRows.tableOf(claim, rows.results()).map(ProofRows::of),
                claim.checks().stream()
                        .flatMap(check -> rows.results().find(check).stream())
                        .filter(saved -> saved.result().playback().isPresent())
                        .flatMap(saved -> players.of(saved.result().check()).stream())
                        .toList(),
                claim.checks().stream()
                        .filter(Check::isWitness)
                        .flatMap(check ->
                                code.of(check).stream().limit(1).map(source -> new Witness(rows.check(check), source)))
                        .toList(),
                claim.checks().stream()
                        .filter(check -> check.side() == Side.JAVA)
                        .map(this::javaCheck)
                        .distinct()
                        .toList(),
                rows.mutants(ledger.mutantsFor(List.of(claim.id()))));
        return new Page(Urls.entry(claim.id()), "claim", claim.title(), Optional.of(ledger.systemOf(claim.id())), view);
    }

    /** The ids of the claims that its proof uses, directly or not, in the ledger's order. */
    private List<String> allUsedBy(Claim claim) {
        Set<String> reached = new HashSet<>(claim.uses());
        Deque<String> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            rows.ledger().claim(pending.remove()).uses().stream()
                    .filter(reached::add)
                    .forEach(pending::add);
        }
        return rows.ledger().claims().stream()
                .map(Claim::id)
                .filter(reached::contains)
                .toList();
    }

    private List<ClaimRow> further(List<String> all, List<String> direct) {
        return rows.claims(all.stream().filter(id -> !direct.contains(id)).toList());
    }

    private JavaCheck javaCheck(Check check) {
        Excerpt source = code.of(check).get(0);
        return new JavaCheck(
                check.engine().name(),
                check.subject().replaceFirst(".*[#.]", ""),
                source,
                source.text().lines().count() <= SHORT_LINES);
    }

    Page mutant(Mutant mutant) {
        SystemInfo system = rows.ledger().systemOf(mutant.id());
        Impact impact = Impact.of(mutant, rows.ledger(), rows.results());
        Optional<DatedResult<MutantResult>> saved = rows.results().find(mutant);
        MutantView view = new MutantView(
                rows.mutant(mutant),
                mutant.notes().entrySet().stream()
                        .filter(note -> !note.getKey().equals("kind"))
                        .map(note -> new Note(Text.capital(note.getKey()), note.getValue()))
                        .toList(),
                system.notation().filter(notation -> mutant.notes().containsKey("counterexample")),
                EditedLines.of(mutant, rows.ledger().project(), code.sources()),
                rows.claims(impact.failed()),
                rows.claims(impact.unseen()),
                rows.claims(impact.dependent()),
                Urls.system(system.name()) + "#" + Urls.entry(mutant.id()),
                saved.map(DatedResult::age),
                saved.flatMap(found -> found.result().error()),
                saved.map(Entries::findings).orElse(List.of()),
                players.executions(mutant).toList(),
                saved.isPresent()
                        ? List.of()
                        : mutant.checks().stream().map(rows::check).toList());
        return new Page(Urls.entry(mutant.id()), "mutant", mutant.id(), Optional.of(system), view);
    }

    private static List<Finding> findings(DatedResult<MutantResult> saved) {
        List<MutantResult.Finding> findings = saved.result().findings();
        return IntStream.range(0, findings.size())
                .mapToObj(i -> {
                    MutantResult.Finding finding = findings.get(i);
                    CheckResult evidence = finding.evidence();
                    boolean mustPass = !finding.expectation().toFail() && finding.fate() == MutantResult.Fate.CAUGHT;
                    return new Finding(
                            finding.expectation().subject() + (finding.onOriginal() ? ", without the edits" : ""),
                            evidence.check().engine().name(),
                            Evidence.name(evidence.check()),
                            !saved.isCurrent()
                                    ? Badge.OUTDATED
                                    : mustPass ? Badge.of(evidence) : Badge.of(finding.fate()),
                            Evidence.extent(evidence),
                            evidence.isTrouble() ? evidence.detail() : "",
                            evidence.playback().isPresent(),
                            Optional.of(evidence)
                                    .filter(CheckResult::isPlayable)
                                    .map(found -> Urls.trace(saved.result().mutant(), i)));
                })
                .toList();
    }
}
