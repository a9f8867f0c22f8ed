package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.results.saved.LastResults;
import org.lemmata.checker.internal.results.sweep.Sweep;
import org.lemmata.checker.internal.results.sweep.Sweeper;
import org.lemmata.checker.internal.results.sweep.Trial;
import org.lemmata.checker.internal.results.sweep.Trial.Fate;

/** The page that shows each line of a system's algorithm with the claims that need it, as its generated mutants tell. */
record LinesPage(Ledger ledger, Sources sources, LastResults results) {

    record Line(int number, String text, String tone, List<Overviews.Link> claims, List<Note> notes) {}

    record Note(String fate, String name, String detail) {}

    record Listing(String file, List<Line> lines) {}

    /** @param listings none if the sources have changed, since the lines may have moved */
    record View(String system, String summary, boolean isOutdated, List<Listing> listings) {}

    Optional<Page> of(SystemInfo system) {
        return Sweep.last(system.name(), results.output()).map(sweep -> {
            boolean isCurrent = Sweeper.isCurrent(sweep, ledger, system, results);
            List<Listing> listings = sweep.trials().stream()
                    .filter(any -> isCurrent)
                    .collect(groupingBy(Trial::file, LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(file -> listing(file.getKey(), file.getValue()))
                    .toList();
            return new Page(
                    Urls.lines(system.name()),
                    "lines",
                    "What each line is for",
                    Optional.of(system),
                    new View(system.name(), sweep.summary() + " (" + sweep.tier() + " tier)", !isCurrent, listings));
        });
    }

    /** A PlusCal module is shown without its translation. */
    private Listing listing(String name, List<Trial> trials) {
        Path file = ledger.project().fileNamed(name);
        String source = sources.text(file);
        IntPredicate isTranslated = PlusCal.translatedLines(file, source);
        List<String> texts = source.lines().toList();
        Map<Integer, List<Trial>> byLine = trials.stream().collect(groupingBy(Trial::line));
        return new Listing(
                name,
                IntStream.rangeClosed(1, texts.size())
                        .filter(number -> byLine.containsKey(number) || !isTranslated.test(number))
                        .mapToObj(number -> line(number, texts.get(number - 1), byLine.getOrDefault(number, List.of())))
                        .toList());
    }

    private static Line line(int number, String text, List<Trial> trials) {
        Set<Fate> fates = trials.stream().map(Trial::fate).collect(toSet());
        return new Line(
                number,
                text,
                fates.contains(Fate.SURVIVED) ? "unguarded" : fates.contains(Fate.CAUGHT) ? "guarded" : "",
                trials.stream()
                        .flatMap(trial -> trial.finding().claims().stream())
                        .distinct()
                        .map(id -> new Overviews.Link(Urls.entry(id), id.substring(id.indexOf('/') + 1)))
                        .toList(),
                trials.stream()
                        .filter(trial -> trial.fate() == Fate.SURVIVED || trial.fate() == Fate.HARMLESS)
                        .map(trial -> new Note(
                                trial.fate().toString(),
                                trial.name(),
                                trial.finding().detail()))
                        .toList());
    }
}
