package org.lemmata.checker.internal.output.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.ledger.ErratumKind;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.ErrataCounts;
import org.lemmata.checker.internal.output.site.Overviews.Link;
import org.lemmata.checker.internal.output.site.Overviews.Summary;
import org.lemmata.checker.internal.output.site.Rows.ClaimRow;
import org.lemmata.checker.internal.output.site.Rows.MutantRow;

/**
 * The front page: what was found in each system, and then how far it has been checked.
 *
 * @param pictured the names of the systems that have a picture
 */
record FrontPage(Overviews overviews, Players players, Set<String> pictured) {
    /** A system with more errata than this has only those of design unfolded. */
    private static final int MOST_UNFOLDED = 12;

    private static final Pattern END_OF_SENTENCE =
            Pattern.compile("(?<=[.?!])(?<!\\b\\p{Lu}\\.|\\bal\\.|\\.\\p{L}\\.)\\s+(?=\\p{Lu})");

    /**
     * @param breaks the first claim that it breaks
     * @param trace the page of its first counterexample
     */
    record Erratum(MutantRow row, String sentence, Optional<ClaimRow> breaks, Optional<String> trace) {}

    record Kind(String heading, String meaning, boolean unfolded, List<Erratum> errata) {}

    record Card(Summary summary, Optional<String> picture, String counts, List<Kind> kinds) {}

    /** @param start the tours in files called start.md */
    record View(
            String counts,
            boolean hasRepaired,
            List<Link> start,
            List<Card> cards,
            List<ErratumKind> kinds,
            List<String> warnings) {
        public boolean hasSeveral() {
            return cards.size() > 1;
        }
    }

    Page page() {
        Ledger ledger = overviews.rows().ledger();
        View view = new View(
                ErrataCounts.among(ledger.mutants()).text(),
                ledger.claims().stream().anyMatch(ledger::isRepaired),
                overviews.tours().stream()
                        .filter(TourPage::isStart)
                        .map(Link::to)
                        .toList(),
                ledger.systems().stream().map(this::card).toList(),
                List.of(ErratumKind.values()),
                ledger.warnings());
        return new Page(Urls.FRONT, "front", "Proofs that run", Optional.empty(), view);
    }

    private Card card(SystemInfo system) {
        Ledger ledger = overviews.rows().ledger();
        List<Mutant> errata = ledger.errata(system);
        return new Card(
                overviews.summary(system),
                Optional.of(system.name()).filter(pictured::contains).map(Urls::picture),
                ErrataCounts.among(ledger.mutants(system)).text(),
                Stream.of(ErratumKind.values())
                        .map(kind -> new Kind(
                                Text.capital(kind.toString()),
                                kind.meaning(),
                                kind == ErratumKind.DESIGN || errata.size() <= MOST_UNFOLDED,
                                errata.stream()
                                        .filter(erratum -> erratum.note("kind").equals(kind.toString()))
                                        .map(this::erratum)
                                        .toList()))
                        .filter(kind -> !kind.errata().isEmpty())
                        .toList());
    }

    private Erratum erratum(Mutant mutant) {
        Rows rows = overviews.rows();
        return new Erratum(
                rows.mutant(mutant),
                END_OF_SENTENCE.split(mutant.about(), 2)[0],
                mutant.breaks().stream().findFirst().map(rows::claim),
                players.firstCounterexample(mutant));
    }
}
