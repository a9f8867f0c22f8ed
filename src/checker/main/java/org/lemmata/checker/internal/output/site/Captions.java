package org.lemmata.checker.internal.output.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.results.saved.LastResults;

/** Holds the figures of tours to the saved traces that they show. A figure that has no trace yet is not judged. */
public record Captions(LastResults results) {

    /** A message, with file and line, for each fact that is false. */
    public List<String> mismatches(List<Tour> tours) {
        return tours.stream()
                .flatMap(tour -> tour.blocks().stream())
                .flatMap(block -> Stream.concat(
                        missing(block),
                        falseIn(block)
                                .map(fact -> fact.location()
                                        + ": the caption may no longer fit its trace, of which this is false: "
                                        + fact.text())))
                .toList();
    }

    private Stream<String> missing(Tour.Block block) {
        return block instanceof Tour.Removal figure
                        && ProofRows.tableOf(figure.claim(), results).isPresent()
                        && shownBy(figure).isEmpty()
                ? Stream.of(figure.location() + ": the proof of "
                        + figure.claim().id() + " has no counterexample without " + figure.removed())
                : Stream.empty();
    }

    Optional<ProofTable.Counterexample> shownBy(Tour.Removal figure) {
        return ProofRows.tableOf(figure.claim(), results)
                .map(table -> table.without().get(figure.removed()));
    }

    Stream<Fact> falseIn(Tour.Block block) {
        if (block instanceof Tour.WitnessTrace figure) {
            return falseAmong(
                    figure.facts(),
                    results.find(figure.witness())
                            .flatMap(saved -> saved.result().trace()));
        }
        if (block instanceof Tour.Counterexample figure) {
            return falseAmong(
                    figure.facts(),
                    results.find(figure.mutant()).stream()
                            .flatMap(saved -> saved.result().findings().stream())
                            .flatMap(finding -> finding.evidence().trace().stream())
                            .findFirst());
        }
        if (block instanceof Tour.Removal figure) {
            return shownBy(figure).stream()
                    .flatMap(found -> falseAmong(figure.facts(), Optional.of(InductionFailure.trace(found)))
                            .filter(fact -> !fact.text().equals("false: " + found.conjunct())));
        }
        return Stream.empty();
    }

    private static Stream<Fact> falseAmong(List<Fact> facts, Optional<Trace> shown) {
        return shown.stream().flatMap(trace -> facts.stream().filter(fact -> !fact.isTrueOf(trace)));
    }
}
