package org.lemmata.harnesses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.site.Captions;
import org.lemmata.checker.internal.output.site.Site;
import org.lemmata.checker.internal.output.site.SiteFolder;
import org.lemmata.checker.internal.output.site.Tour;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.Checker;
import org.lemmata.checker.internal.results.Mutator;
import org.lemmata.checker.internal.results.saved.DiskResultCache;

/**
 * A report on a copy of this project, with the traces that its tours play. It is made once for all the tests that read it.
 * With {@code -Dlemmata.results=DIR} it is made from the saved results in that folder instead, with all of their traces.
 */
record ToursReport(Path front, Map<String, String> files, List<Tour> tours, List<String> mismatches) {
    private static final Path ROOT = Path.of("../..");

    /** One whose queue has a lock of two kinds, one whose edit closes a loop, and one with a step that changes only the heap. */
    private static final List<String> ALSO =
            List.of("queues/test-then-set", "queues/nobody-helps-the-tail", "rbt-bottomup/lock-node-never-returns");

    private static ToursReport made;

    static synchronized ToursReport get() throws IOException {
        if (made == null) {
            made = make(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "tours"));
        }
        return made;
    }

    List<String> pages(String... kinds) {
        List<String> pages = files.keySet().stream()
                .filter(name -> Stream.of(kinds).anyMatch(name::startsWith))
                .toList();
        assertThat(pages).isNotEmpty();
        return pages;
    }

    private static ToursReport make(Path copy) throws IOException {
        for (String part : List.of(
                "lemmata.yaml", "specs", "models", "proofs", "teaching", "src/structures/main", "src/harnesses/main")) {
            copy(ROOT.resolve(part), copy.resolve(part));
        }
        try (Workspace workspace = new Workspace()) {
            Sources sources = new Sources();
            Ledger ledger = Ledger.load(Project.at(copy), sources, workspace, Engines.builtIn());
            List<Tour> tours = Tour.allIn(ledger, sources);
            DiskResultCache results =
                    new DiskResultCache(ledger, sources, new Cache(new Output(copy, true, Assertions::fail), false));
            Settings settings = new Settings(Optional.empty(), Optional.empty(), news -> {});
            if (System.getProperty("lemmata.results") != null) {
                copy(Path.of(System.getProperty("lemmata.results")), copy.resolve(".lemmata/results"));
            } else {
                new Checker(ledger, sources, workspace, settings, results).run(witnesses(ledger, tours));
                new Mutator(ledger, sources, workspace, settings, results).run(counterexamples(ledger, tours));
            }
            Map<String, String> files = new Site(ledger, sources, results.lastResults(), tours).files();
            return new ToursReport(
                    SiteFolder.in(ledger.project()).write(files),
                    files,
                    tours,
                    new Captions(results.lastResults()).mismatches(tours));
        }
    }

    private static List<Check> witnesses(Ledger ledger, List<Tour> tours) {
        return ledger.checks()
                .filter(check -> tours.stream().anyMatch(tour -> tour.plays(check)))
                .distinct()
                .toList();
    }

    /** A tour plays only the first counterexample of a mutant, so nothing else of it is run. */
    private static List<Mutant> counterexamples(Ledger ledger, List<Tour> tours) {
        return ledger.mutants().stream()
                .filter(mutant -> ALSO.contains(mutant.id()) || tours.stream().anyMatch(tour -> tour.plays(mutant)))
                .map(mutant -> new Mutant(
                        mutant.id(),
                        mutant.type(),
                        mutant.about(),
                        mutant.notes(),
                        mutant.edits(),
                        List.of(),
                        mutant.expectations().stream()
                                .filter(expected -> expected.side() == Side.SPEC)
                                .limit(1)
                                .toList(),
                        Optional.empty()))
                .toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }
}
