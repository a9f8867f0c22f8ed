package org.lemmata.harnesses;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.ErrataSheet;
import org.lemmata.checker.internal.output.site.Site;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.saved.DiskResultCache;

/** This project's own list of errata, and its mutants as the report shows them. */
class TeachingTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern CODE = Pattern.compile("(?s)</b><pre>(.*?)</pre>");
    private static final Pattern CHARACTER = Pattern.compile("&#(\\d+);");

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
    void everyEditIsShownAsWholeLinesOfItsFile(@TempDir Path copy) throws IOException {
        try (Workspace workspace = new Workspace()) {
            Sources sources = new Sources();
            Ledger ledger = Ledger.load(Project.at(ROOT), sources, workspace, Engines.builtIn());
            DiskResultCache results =
                    new DiskResultCache(ledger, sources, new Cache(new Output(copy, true, Assertions::fail), false));
            Map<String, String> files = new Site(ledger, sources, results.lastResults(), List.of()).files();

            for (Mutant mutant : ledger.mutants()) {
                String page = requireNonNull(files.get("about." + mutant.id().replace('/', '_') + ".html"));
                List<String> shown = CODE.matcher(page)
                        .results()
                        .map(code -> text(code.group(1)))
                        .toList();
                assertThat(shown).as(mutant.id()).hasSize(2 * mutant.edits().size());
                for (int i = 0; i < mutant.edits().size(); i++) {
                    Path file = mutant.edits().get(i).file();
                    assertThat(lines(Edits.untranslated(mutant.edits().subList(0, i), sources)
                                    .text(file)))
                            .as("before edit %d of %s", i + 1, mutant.id())
                            .contains(lines(shown.get(2 * i)));
                    assertThat(lines(Edits.untranslated(mutant.edits().subList(0, i + 1), sources)
                                    .text(file)))
                            .as("after edit %d of %s", i + 1, mutant.id())
                            .contains(lines(shown.get(2 * i + 1).replace("(nothing)", "")));
                }
                long sides = mutant.edits().stream()
                        .map(Mutant.Edit::side)
                        .distinct()
                        .count();
                assertThat(page.contains("is unedited.")).as(mutant.id()).isEqualTo(sides == 1);
            }
        }
    }

    private static String text(String html) {
        return CHARACTER
                .matcher(html.replaceAll("<[^>]*>", ""))
                .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1))))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }

    /** Without indentation, alignment or blank lines, and with a line break at each end. */
    private static String lines(String text) {
        return "\n"
                + text.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.strip().replaceAll(" +", " ") + "\n")
                        .collect(joining());
    }
}
