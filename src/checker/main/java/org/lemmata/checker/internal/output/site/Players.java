package org.lemmata.checker.internal.output.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Playback;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.excerpt.CheckSources;
import org.lemmata.checker.internal.output.excerpt.EditedLines;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.output.excerpt.LineSources;
import org.lemmata.checker.internal.output.excerpt.StepSources;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;

/** The traces and executions among the saved results, ready for the player. */
record Players(Ledger ledger, Sources sources, LastResults results) {

    /**
     * @param about the pages of what it is a trace of
     * @param refuted what it is a counterexample to, unless it is a witness
     * @param json what {@code player.js} reads, or empty if it has an execution of the Java instead
     */
    record Player(
            String url,
            SystemInfo system,
            String title,
            String lead,
            List<Overviews.Link> about,
            String bounds,
            boolean outdated,
            String age,
            Optional<Refuted> refuted,
            String json,
            Optional<Execution> execution) {}

    /**
     * @param operator its definition, where no claim states it, as for a lesson
     * @param mutant the one with whose edits it fails
     */
    record Refuted(List<Stated> claims, List<Excerpt> operator, Optional<Edited> mutant) {}

    record Stated(String url, String id, String title, String statement) {}

    record Edited(String url, String id, String type, String about, EditedLines edits) {}

    Stream<Page> pages() {
        return Stream.concat(
                        ledger.claims().stream()
                                .flatMap(claim -> claim.checks().stream())
                                .distinct()
                                .flatMap(check -> of(check).stream()),
                        ledger.mutants().stream().flatMap(this::of))
                .map(player -> new Page(player.url(), "trace", player.title(), Optional.of(player.system()), player));
    }

    /** The way to a witness, or the counterexample to a claim that is broken. */
    Optional<Player> of(Check check) {
        boolean witness = check.isWitness();
        List<Claim> claims = ledger.claims().stream()
                .filter(claim -> claim.checks().contains(check))
                .toList();
        return results.find(check)
                .flatMap(saved -> player(
                        Urls.trace(check),
                        (witness ? "Witness: " : "Counterexample: ")
                                + check.carries().orElse(check).subject(),
                        witness
                                ? "In the last state, " + check.subject() + " is true."
                                : saved.result().detail(),
                        claims.stream().map(claim -> link(claim.id())).toList(),
                        witness ? Optional.empty() : Optional.of(refuted(claims, check, Optional.empty())),
                        saved,
                        saved.result(),
                        sources));
    }

    Stream<Player> of(Mutant mutant) {
        return of(mutant, CheckResult::isPlayable);
    }

    Stream<Player> executions(Mutant mutant) {
        return of(mutant, result -> result.playback().isPresent());
    }

    private Stream<Player> of(Mutant mutant, Predicate<CheckResult> wanted) {
        return results.find(mutant).stream().flatMap(saved -> {
            List<MutantResult.Finding> findings = saved.result().findings();
            return IntStream.range(0, findings.size())
                    .filter(i -> wanted.test(findings.get(i).evidence()))
                    .boxed()
                    .flatMap(i -> {
                        MutantResult.Finding finding = findings.get(i);
                        String subject = finding.expectation().subject();
                        return player(
                                Urls.trace(mutant, i),
                                "Counterexample: " + subject + (finding.onOriginal() ? " without " : " with ")
                                        + mutant.id(),
                                finding.evidence().detail(),
                                Stream.concat(
                                                Stream.of(mutant.id()),
                                                mutant.breaks().stream().filter(subject::equals))
                                        .map(Players::link)
                                        .toList(),
                                Optional.of(refuted(mutant, finding)),
                                saved,
                                finding.evidence(),
                                finding.onOriginal() ? sources : edited(mutant))
                                .stream();
                    });
        });
    }

    /** The page of the first trace that was found with its edits. */
    Optional<String> firstCounterexample(Mutant mutant) {
        List<MutantResult.Finding> findings =
                results.find(mutant).map(saved -> saved.result().findings()).orElse(List.of());
        return IntStream.range(0, findings.size())
                .filter(i -> !findings.get(i).onOriginal()
                        && findings.get(i).evidence().isPlayable())
                .mapToObj(i -> Urls.trace(mutant, i))
                .findFirst();
    }

    private Refuted refuted(Mutant mutant, MutantResult.Finding finding) {
        return refuted(
                ledger.claims().stream()
                        .filter(claim -> claim.id().equals(finding.expectation().subject()))
                        .toList(),
                finding.evidence().check(),
                finding.onOriginal()
                        ? Optional.empty()
                        : Optional.of(new Edited(
                                Urls.entry(mutant.id()),
                                mutant.id(),
                                mutant.type().toString(),
                                mutant.about(),
                                EditedLines.of(mutant, ledger.project(), sources))));
    }

    private Refuted refuted(List<Claim> claims, Check check, Optional<Edited> mutant) {
        return new Refuted(
                claims.stream()
                        .map(claim -> new Stated(Urls.entry(claim.id()), claim.id(), claim.title(), claim.statement()))
                        .toList(),
                claims.isEmpty()
                        ? new CheckSources(ledger, sources)
                                .of(check).stream().limit(1).toList()
                        : List.of(),
                mutant);
    }

    /** Edits that no longer apply belong to a result that is shown as outdated. */
    private Sources edited(Mutant mutant) {
        try {
            return Edits.untranslated(mutant.edits(), sources);
        } catch (InputException e) {
            return sources;
        }
    }

    private <T> Optional<Player> player(
            String url,
            String title,
            String lead,
            List<Overviews.Link> about,
            Optional<Refuted> refuted,
            DatedResult<T> saved,
            CheckResult result,
            Sources code) {
        if (!result.isPlayable()) {
            return Optional.empty();
        }
        Check check = result.check();
        Optional<Playback> playback = result.playback();
        return Optional.of(new Player(
                url,
                ledger.systemOf(check.where()),
                title,
                playback.map(Playback::message).orElse(lead),
                about,
                check.where() + "; " + result.bounds(),
                !saved.isCurrent(),
                saved.age(),
                refuted,
                result.trace()
                        .map(trace -> TraceJson.of(
                                trace,
                                new StepSources(
                                        ledger, sources, code, check.tlaModel().orElseThrow(), trace)))
                        .orElse(""),
                playback.map(found -> Execution.of(
                        found,
                        saved.isCurrent()
                                ? new LineSources(ledger.project(), code, check)::of
                                : line -> Optional.empty()))));
    }

    private static Overviews.Link link(String id) {
        return new Overviews.Link(Urls.entry(id), id);
    }
}
