package org.lemmata.checker.internal.output.site;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonmark.renderer.html.HtmlRenderer;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.excerpt.EditedLines;
import org.lemmata.checker.internal.output.site.Players.Player;

/** The page of a tour, with the saved traces that it plays. */
record TourPage(Ledger ledger, Players players, List<Tour> tours) {
    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

    /** It has prose, a figure, edits or a removal. */
    record Part(
            String html,
            Optional<Figure> figure,
            Optional<EditedLines> edits,
            Optional<Removal> removal,
            String caption) {}

    record Removal(Optional<InductionFailure> failure, String claim, List<Fact> untrue) {}

    /** It is shown with those facts of its caption that are untrue of its trace. */
    record Figure(Optional<Player> player, String label, String systemName, List<Fact> untrue) {}

    record View(String title, List<Part> parts, List<Part> answer, Optional<Overviews.Link> next) {}

    /** A tour in a file called start.md comes before the others. */
    static boolean isStart(Tour tour) {
        return tour.name().equals("start");
    }

    Page of(Tour tour) {
        Predicate<Tour.Block> isAnswer = Tour.Answer.class::isInstance;
        View view = new View(
                tour.title(),
                tour.blocks().stream()
                        .takeWhile(isAnswer.negate())
                        .map(this::part)
                        .toList(),
                tour.blocks().stream()
                        .dropWhile(isAnswer.negate())
                        .filter(isAnswer.negate())
                        .map(this::part)
                        .toList(),
                after(tour).map(Overviews.Link::to));
        return new Page(Urls.tour(tour), "tour", tour.title(), Optional.of(tour.system()), view);
    }

    private Optional<Tour> after(Tour tour) {
        return tours.stream()
                .sorted(Comparator.comparing(each -> !isStart(each)))
                .dropWhile(each -> !each.equals(tour))
                .skip(1)
                .findFirst();
    }

    private Part part(Tour.Block block) {
        if (block instanceof Tour.WitnessTrace trace) {
            return figure(
                    block,
                    players.of(trace.witness()),
                    trace.label(),
                    trace.witness().where(),
                    trace.caption());
        }
        if (block instanceof Tour.Counterexample trace) {
            return figure(
                    block,
                    players.of(trace.mutant())
                            .filter(player -> player.execution().isEmpty())
                            .findFirst(),
                    trace.label(),
                    trace.mutant().id(),
                    trace.caption());
        }
        if (block instanceof Tour.Changes changes) {
            return new Part(
                    "",
                    Optional.empty(),
                    Optional.of(EditedLines.of(changes.mutant(), ledger.project(), players.sources())),
                    Optional.empty(),
                    changes.caption());
        }
        if (block instanceof Tour.Removal figure) {
            Captions captions = new Captions(players.results());
            Removal removal = new Removal(
                    captions.shownBy(figure).map(found -> InductionFailure.of(figure.removed(), found)),
                    figure.claim().id(),
                    captions.falseIn(figure).toList());
            return new Part("", Optional.empty(), Optional.empty(), Optional.of(removal), figure.caption());
        }
        return new Part(
                HTML.render(((Tour.Prose) block).markdown()), Optional.empty(), Optional.empty(), Optional.empty(), "");
    }

    private Part figure(Tour.Block block, Optional<Player> player, String label, String id, String caption) {
        return new Part(
                "",
                Optional.of(new Figure(
                        player,
                        label,
                        ledger.systemOf(id).name(),
                        new Captions(players.results()).falseIn(block).toList())),
                Optional.empty(),
                Optional.empty(),
                caption);
    }
}
