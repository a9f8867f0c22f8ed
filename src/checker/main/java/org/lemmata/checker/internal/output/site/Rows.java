package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.ErratumKind;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.results.saved.ClaimStatus;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;

/** Claims, mutants and checks as the pages list them. */
final class Rows {
    private final Ledger ledger;
    private final Sources sources;
    private final LastResults results;

    /** A claim is listed on the page of each that rests on it. */
    private final Map<String, ClaimRow> claims = new HashMap<>();

    Rows(Ledger ledger, Sources sources, LastResults results) {
        this.ledger = ledger;
        this.sources = sources;
        this.results = results;
    }

    record ClaimRow(String id, String url, String title, Badge badge, Badge spec, Badge java) {}

    record MutantRow(String id, String url, String kind, String place, String about, Badge badge) {}

    /**
     * @param was the outcome, if it is outdated
     * @param isPlayed whether its page plays the failure, so that the detail can be folded away
     * @param trace the page of its trace, if it has one
     * @param bounds those of its model or its entry in the ledger, which are known before it has run
     * @param settings the files that set its bounds, if it has such
     */
    record CheckRow(
            Check check,
            String name,
            Badge badge,
            String was,
            String extent,
            String age,
            String detail,
            boolean isPlayed,
            List<String> warnings,
            Optional<String> trace,
            Optional<String> bounds,
            List<Excerpt> settings) {}

    record Count(long number, Badge badge) {}

    Ledger ledger() {
        return ledger;
    }

    LastResults results() {
        return results;
    }

    ClaimRow claim(String id) {
        return claims.computeIfAbsent(id, key -> {
            Claim claim = ledger.claim(id);
            Function<ClaimStatus, Badge> badge = ledger.isRepaired(claim) ? Badge::asRepaired : Badge::of;
            return new ClaimRow(
                    id,
                    Urls.entry(id),
                    claim.title(),
                    badge.apply(ClaimStatus.of(claim, results)),
                    badge.apply(ClaimStatus.of(Side.SPEC, claim, results)),
                    badge.apply(ClaimStatus.of(Side.JAVA, claim, results)));
        });
    }

    /** The errata that make a claim false as printed. */
    List<MutantRow> repairs(Claim claim) {
        return mutants(ledger.mutantsFor(List.of(claim.id())).stream()
                .filter(mutant -> mutant.type() == Mutant.Type.ERRATUM
                        && !mutant.note("kind").equals(ErratumKind.PROOF.toString()))
                .toList());
    }

    List<ClaimRow> claims(List<String> ids) {
        return ids.stream().map(this::claim).toList();
    }

    MutantRow mutant(Mutant mutant) {
        return new MutantRow(
                mutant.id(),
                Urls.entry(mutant.id()),
                mutant.notes().containsKey("kind")
                        ? mutant.note("kind") + " erratum"
                        : mutant.type().toString(),
                ledger.systemOf(mutant.id()).place(mutant.notes().getOrDefault("citation", "")),
                mutant.about(),
                Badge.of(results.find(mutant), result -> Badge.of(result.fate())));
    }

    List<MutantRow> mutants(List<Mutant> mutants) {
        return mutants.stream().map(this::mutant).toList();
    }

    CheckRow check(Check check) {
        Optional<DatedResult<CheckResult>> saved = results.find(check);
        Optional<CheckResult> result = saved.map(DatedResult::result);
        return new CheckRow(
                check,
                Evidence.name(check),
                Badge.of(saved, Badge::of),
                saved.filter(found -> !found.isCurrent())
                        .map(found -> found.result().outcome().toString())
                        .orElse(""),
                result.map(Evidence::extent).orElse(""),
                saved.map(DatedResult::age).orElse(""),
                result.filter(CheckResult::isTrouble).map(CheckResult::detail).orElse(""),
                result.flatMap(CheckResult::playback).isPresent(),
                result.map(CheckResult::warnings).orElse(List.of()),
                result.filter(CheckResult::isPlayable).map(found -> Urls.trace(check)),
                check.bounds().or(() -> check.tlaModel().map(model -> bounds(check, model))),
                check.files().stream()
                        .filter(file -> check.bounds().isEmpty())
                        .map(file -> new Excerpt(
                                ledger.project().nameOf(file),
                                1,
                                sources.text(file).strip()))
                        .toList());
    }

    /** A check of the Java may follow other behaviours than those that its model simulates. */
    private static String bounds(Check check, Model model) {
        return model.simulation()
                        .filter(simulation -> check.side() == Side.SPEC)
                        .map(simulation -> simulation.behaviours() + " simulated behaviours of up to "
                                + simulation.depth() + " states; ")
                        .orElse("")
                + model.config().bounds();
    }

    /** How many there are of each, in the order in which they first come. */
    static List<Count> tally(Stream<Badge> badges) {
        return badges.collect(groupingBy(badge -> badge, LinkedHashMap::new, counting())).entrySet().stream()
                .map(entry -> new Count(entry.getValue(), entry.getKey()))
                .toList();
    }
}
