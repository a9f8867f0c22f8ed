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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.browser.Browser;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.ErrataSheet;
import org.lemmata.checker.internal.output.site.Site;
import org.lemmata.checker.internal.output.site.SiteFolder;
import org.lemmata.checker.internal.output.site.Tour;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.Checker;
import org.lemmata.checker.internal.results.saved.DiskResultCache;

/** This project's own tours, drawings and list of errata. */
class TeachingTest {
    private static final Path ROOT = Path.of("../..");

    /** Returns how many steps were drawn, of how many. */
    private static final String PLAY = """
            const drawn = [];
            const status = document.querySelector(".status a").textContent;
            for (let step = 0; step < Number(status.split(" of ")[1]); step++) {
              const picture = document.querySelector(".drawing");
              drawn.push(picture?.querySelector("svg text") && !/undefined|NaN|\\[object/.test(picture.innerHTML));
              document.querySelector("[aria-label='Next step']").click();
            }
            return [drawn.filter(Boolean).length, drawn.length];
            """;

    @Test
    void listOfErrataIsInStepWithTheLedger() throws IOException {
        try (Workspace workspace = new Workspace()) {
            assertThat(Files.readString(ROOT.resolve("docs/errata.md")))
                    .as("run ./lemmata errata > docs/errata.md")
                    .isEqualTo(
                            ErrataSheet.of(Ledger.load(Project.at(ROOT), new Sources(), workspace, Engines.builtIn())));
        }
    }

    @Test
    void everyStepOfTheToursWitnessesIsDrawn(@TempDir Path copy) throws IOException {
        try (Browser browser = Browser.start();
                Workspace workspace = new Workspace()) {
            copyProject(copy);
            Sources sources = new Sources();
            Ledger ledger = Ledger.load(Project.at(copy), sources, workspace, Engines.builtIn());
            List<Tour> tours = Tour.allIn(ledger, sources);
            List<Check> witnesses = ledger.claims().stream()
                    .flatMap(claim -> claim.checks().stream())
                    .filter(check -> tours.stream().anyMatch(tour -> tour.plays(check)))
                    .distinct()
                    .toList();
            DiskResultCache results =
                    new DiskResultCache(ledger, sources, new Cache(new Output(copy, true, Assertions::fail), false));
            Settings settings = new Settings(Optional.empty(), Optional.empty(), news -> {});
            new Checker(ledger, sources, workspace, settings, results).run(witnesses);
            Map<String, String> files = new Site(ledger, sources, results.lastResults(), tours).files();
            Path front = SiteFolder.in(ledger.project()).write(files);
            List<String> traces = files.keySet().stream()
                    .filter(name -> name.startsWith("witness."))
                    .toList();

            assertThat(front).content().containsPattern("Start here: <a [^>]*>Lamport");
            assertThat(files.get("witness.queues_Rings_LamportWraps.html"))
                    .contains("LamportQueue.java")
                    .doesNotContain("MCRingBuffer");
            assertThat(traces).isNotEmpty().hasSameSizeAs(witnesses);
            for (String trace : traces) {
                browser.open(front.resolveSibling(trace), "");
                List<?> counts = (List<?>) browser.driver().executeScript(PLAY);

                assertThat(counts.get(0)).as(trace).isEqualTo(counts.get(1)).isNotEqualTo(0L);
            }
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void copyProject(Path copy) throws IOException {
        for (String part : List.of(
                "lemmata.yaml", "specs", "models", "proofs", "teaching", "src/structures/main", "src/harnesses/main")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = copy.resolve(ROOT.relativize(file));
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target);
                }
            }
        }
    }
}
