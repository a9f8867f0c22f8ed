package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.site.Rows.ClaimRow;
import org.lemmata.checker.internal.output.site.Rows.Count;
import org.lemmata.checker.internal.output.site.Rows.MutantRow;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.Impact;

/** The page of each system, and the list of the claims that are checked as repaired. */
record Overviews(Rows rows, List<Tour> tours) {

    record Link(String url, String title) {
        static Link to(Tour tour) {
            return new Link(Urls.tour(tour), tour.title());
        }
    }

    /**
     * @param checks and {@code fates} count only what has a result
     * @param pending the rest, in words
     */
    record Summary(
            SystemInfo system,
            String url,
            List<Count> verdicts,
            boolean hasRepaired,
            List<Count> checks,
            List<Count> fates,
            Optional<String> pending,
            List<Link> tours) {}

    record Repaired(ClaimRow claim, List<MutantRow> errata) {}

    record RepairedIn(SystemInfo system, List<Repaired> claims) {}

    record AllRepaired(List<RepairedIn> systems) {}

    /** A mutant in the map's list. The claims of its {@link Impact} have spaces between. */
    record Choice(MutantRow row, String name, String failed, String unseen, String dependent) {}

    record Group(String heading, List<Choice> choices) {}

    record Overview(
            Summary summary,
            ProofMap map,
            List<ClaimRow> claims,
            List<Group> groups,
            List<String> gaps,
            Optional<String> linesUrl) {}

    Page repaired() {
        List<RepairedIn> systems = rows.ledger().systems().stream()
                .map(system -> new RepairedIn(
                        system,
                        claims(system).stream()
                                .filter(rows.ledger()::isRepaired)
                                .map(claim -> new Repaired(rows.claim(claim.id()), rows.repairs(claim)))
                                .toList()))
                .filter(each -> !each.claims().isEmpty())
                .toList();
        return new Page(
                Urls.REPAIRED,
                "repaired",
                "Claims that are false as printed",
                Optional.empty(),
                new AllRepaired(systems));
    }

    Page system(SystemInfo system, Optional<Page> lines) {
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
                .flatMap(check -> rows.results().find(check).stream())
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
                        gaps,
                        lines.map(Page::url)));
    }

    Summary summary(SystemInfo system) {
        return new Summary(
                system,
                Urls.system(system.name()),
                Rows.tally(claims(system).stream()
                        .map(claim -> rows.claim(claim.id()).badge())),
                claims(system).stream().anyMatch(rows.ledger()::isRepaired),
                Rows.tally(checks(system)
                        .map(check -> Badge.of(rows.results().find(check), Badge::of))
                        .filter(Overviews::hasRun)),
                Rows.tally(rows.ledger().mutants(system).stream()
                        .map(mutant -> rows.mutant(mutant).badge())
                        .filter(Overviews::hasRun)),
                pending(system),
                tours.stream()
                        .filter(tour -> tour.system().equals(system))
                        .map(Link::to)
                        .toList());
    }

    private static boolean hasRun(Badge badge) {
        return !badge.equals(Badge.NOT_RUN);
    }

    /** Such as "12 checks of the full tier". */
    private Optional<String> pending(SystemInfo system) {
        List<String> parts = new ArrayList<>();
        for (Tier tier : Tier.values()) {
            long checks = checks(system)
                    .filter(check ->
                            check.tier() == tier && rows.results().find(check).isEmpty())
                    .count();
            if (checks > 0) {
                parts.add(Text.count(checks, "check") + " of the " + tier + " tier");
            }
        }
        List<Mutant> mutants = rows.ledger().mutants(system).stream()
                .filter(mutant -> rows.results().find(mutant).isEmpty())
                .toList();
        long errata = mutants.stream()
                .filter(mutant -> mutant.type() == Mutant.Type.ERRATUM)
                .count();
        if (errata > 0) {
            parts.add(errata + (errata == 1 ? " erratum" : " errata"));
        }
        if (mutants.size() > errata) {
            parts.add(Text.count(mutants.size() - errata, "mutant"));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
    }

    private Group group(SystemInfo system, String heading, Mutant.Type type) {
        return new Group(
                heading,
                rows.ledger().mutants(system, type).stream().map(this::choice).toList());
    }

    private Choice choice(Mutant mutant) {
        Impact impact = Impact.of(mutant, rows.ledger(), rows.results());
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
