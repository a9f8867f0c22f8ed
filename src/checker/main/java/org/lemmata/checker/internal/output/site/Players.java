package org.lemmata.checker.internal.output.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.excerpt.StepSources;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;

/** The traces among the saved results, ready for the player. */
record Players(Ledger ledger, Sources sources, LastResults store) {

    /**
     * @param about the pages of what it is a trace of
     * @param json what {@code player.js} reads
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
            String json) {}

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
        List<Overviews.Link> claims = ledger.claims().stream()
                .filter(claim -> claim.checks().contains(check))
                .map(claim -> link(claim.id()))
                .toList();
        return store.find(check)
                .flatMap(saved -> player(
                        Urls.trace(check),
                        (witness ? "Witness: " : "Counterexample: ") + check.subject(),
                        witness
                                ? "In the last state, " + check.subject() + " is true."
                                : saved.result().detail(),
                        claims,
                        saved,
                        saved.result(),
                        sources));
    }

    Stream<Player> of(Mutant mutant) {
        return store.find(mutant).stream().flatMap(saved -> {
            List<MutantResult.Finding> findings = saved.result().findings();
            return IntStream.range(0, findings.size()).boxed().flatMap(i -> {
                MutantResult.Finding finding = findings.get(i);
                String subject = finding.expectation().subject();
                return player(
                        Urls.trace(mutant, i),
                        "Counterexample: " + subject + (finding.onOriginal() ? " without " : " with ") + mutant.id(),
                        finding.evidence().detail(),
                        Stream.concat(
                                        Stream.of(mutant.id()),
                                        mutant.breaks().stream().filter(subject::equals))
                                .map(Players::link)
                                .toList(),
                        saved,
                        finding.evidence(),
                        finding.onOriginal() ? sources : edited(mutant))
                        .stream();
            });
        });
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
            DatedResult<T> saved,
            CheckResult result,
            Sources code) {
        SystemInfo system = ledger.systemOf(result.check().where());
        return result.trace()
                .map(trace -> new Player(
                        url,
                        system,
                        title,
                        lead,
                        about,
                        result.check().where() + "; " + result.bounds(),
                        !saved.isCurrent(),
                        saved.age(),
                        TraceJson.of(
                                trace,
                                new StepSources(
                                        ledger,
                                        sources,
                                        code,
                                        result.check().tlaModel().orElseThrow(),
                                        trace))));
    }

    private static Overviews.Link link(String id) {
        return new Overviews.Link(Urls.entry(id), id);
    }
}
