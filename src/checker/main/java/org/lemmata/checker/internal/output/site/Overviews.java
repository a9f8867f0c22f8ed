package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.ErratumKind;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.ErrataCounts;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.site.Rows.ClaimRow;
import org.lemmata.checker.internal.output.site.Rows.Count;
import org.lemmata.checker.internal.output.site.Rows.MutantRow;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.Impact;

/** The front page, and the page of each system. */
record Overviews(Rows rows, List<Tour> tours) {

    private static final int MOST_UNFOLDED = 12;

    record Link(String url, String title) {
        static Link to(Tour tour) {
            return new Link(Urls.tour(tour), tour.title());
        }
    }

    record Summary(
            SystemInfo system,
            String url,
            List<Count> verdicts,
            List<Count> checks,
            List<Count> fates,
            List<MutantRow> errata,
            String errataByKind,
            List<Link> tours,
            boolean fewErrata) {}

    /** A tour in a file called start.md is offered first. */
    record Front(List<Link> start, List<Summary> systems, List<ErratumKind> kinds, List<String> warnings) {}

    /** A mutant in the map's list. The claims of its {@link Impact} have spaces between. */
    record Choice(MutantRow row, String name, String failed, String unseen, String dependent) {}

    record Group(String heading, List<Choice> choices) {}

    record Overview(Summary summary, ProofMap map, List<ClaimRow> claims, List<Group> groups, List<String> gaps) {}

    Page front() {
        return new Page(
                Urls.FRONT,
                "front",
                "Proofs that run",
                Optional.empty(),
                new Front(
                        tours.stream()
                                .filter(tour -> tour.name().equals("start"))
                                .map(Link::to)
                                .toList(),
                        rows.ledger().systems().stream().map(this::summary).toList(),
                        List.of(ErratumKind.values()),
                        rows.ledger().warnings()));
    }

    Page system(SystemInfo system) {
        List<Claim> claims = claims(system);
        List<Group> groups = Stream.of(
                        group(system, "Errata", Mutant.Type.ERRATUM),
                        group(system, "Withdrawn errata", Mutant.Type.WITHDRAWN),
                        group(system, "Lessons", Mutant.Type.LESSON),
                        group(system, "Editions", Mutant.Type.EDITION),
                        group(system, "Mutants", Mutant.Type.MUTANT))
                .filter(group -> !group.choices().isEmpty())
                .toList();
        List<String> gaps = Evidence.gaps(checks(system)
                .flatMap(check -> rows.store().find(check).stream())
                .filter(DatedResult::isCurrent)
                .map(DatedResult::result));
        return new Page(
                Urls.system(system.name()),
                "system",
                system.title(),
                Optional.empty(),
                new Overview(
                        summary(system),
                        ProofMap.of(system, claims, rows),
                        rows.claims(claims.stream().map(Claim::id).toList()),
                        groups,
                        gaps));
    }

    private Summary summary(SystemInfo system) {
        return new Summary(
                system,
                Urls.system(system.name()),
                Rows.tally(claims(system).stream()
                        .map(claim -> rows.claim(claim.id()).badge())),
                Rows.tally(checks(system).map(check -> Badge.of(rows.store().find(check), Badge::of))),
                Rows.tally(rows.ledger().mutants(system).stream()
                        .map(mutant -> rows.mutant(mutant).badge())),
                rows.mutants(rows.ledger().errata(system)),
                ErrataCounts.among(rows.ledger().mutants(system)).text(),
                tours.stream()
                        .filter(tour -> tour.system().equals(system))
                        .map(Link::to)
                        .toList(),
                rows.ledger().errata(system).size() <= MOST_UNFOLDED);
    }

    private Group group(SystemInfo system, String heading, Mutant.Type type) {
        return new Group(
                heading,
                rows.ledger().mutants(system, type).stream().map(this::choice).toList());
    }

    private Choice choice(Mutant mutant) {
        Impact impact = Impact.of(mutant, rows.ledger(), rows.store());
        return new Choice(
                rows.mutant(mutant),
                mutant.id().substring(mutant.id().indexOf('/') + 1),
                words(impact.failed()),
                words(impact.unseen()),
                words(impact.dependent()));
    }

    private static String words(List<String> ids) {
        return ids.stream().map(Urls::entry).collect(joining(" "));
    }

    private List<Claim> claims(SystemInfo system) {
        return rows.ledger().claims().stream()
                .filter(claim -> system.owns(claim.id()))
                .toList();
    }

    private Stream<Check> checks(SystemInfo system) {
        return claims(system).stream().flatMap(claim -> claim.checks().stream()).distinct();
    }
}
