package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Block.Mark;
import org.lemmata.checker.manual.Command;
import org.lemmata.checker.manual.Page;
import org.lemmata.checker.manual.Shown;

/**
 * Holds the README and the pages under docs to the product. The Java blocks and {@code ./benchmark} are left to
 * ManualCodeTest, in the one module that sees all the others.
 */
class ManualTest {
    private static Workspace workspace;
    private static Ledger ledger;

    @TempDir
    Path temporary;

    @BeforeAll
    static void loadOurLedger() {
        workspace = new Workspace();
        ledger = Ledger.load(Project.at(Page.ROOT), new Sources(), workspace, Engines.builtIn());
    }

    @AfterAll
    static void clearAway() {
        workspace.close();
    }

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Timeout(900)
    void readerWhoFollowsThePageSeesWhatItShows(Page page) throws IOException, InterruptedException {
        follow(page);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void whatIsNotRunExists(Page page) throws IOException, InterruptedException {
        inspect(page);
    }

    @Test
    void contentsListEveryPage() throws IOException {
        assertThat(new Page(Page.ROOT.resolve("docs/README.md")).links())
                .containsAll(Page.all().stream()
                        .map(page -> Page.ROOT
                                .resolve("docs")
                                .relativize(page.file())
                                .toString())
                        .filter(name -> !name.endsWith("README.md"))
                        .toList());
    }

    /** A tilde is the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ```sh~ls~```                                                | does not say how the block is tested
            ```java figure~int i;~```                                   | does not say how the block is tested
            Text~~    ls                                                | an indented block
            ```sh resolve~./lemmata check --teir full~```               | Unknown option
            ```sh resolve~./lemmata check gme --only gme/Safe~```       | no check gme/Safe
            ```sh resolve~for s in *; do~```                            | the shell's syntax
            ```console resolve~$ ./lemmata check~gme/lemma-99 holds~``` | gme/lemma-99
            `./lemmata mutate gme/helping-count`                        | gme/helping-count
            `lemmata init DIR --force`                                  | no option --force
            `lemmata verify`                                            | no such command
            `gme/Safe`                                                  | gme/Safe
            ```yaml from=lemmata.yaml~format: 2~```                     | format: 2
            ```yaml from=lemmata.yaml~sources: ... format: 1~```        | format: 1
            [a](nowhere.md)                                             | nowhere.md
            "# Here~[a](#there)"                                        | there
            `a.txt`:~```text file=a.txt~a~```                           | no command follows
            ```console run~$ lemmata init demo~Wrote demo/pom.xml~```   | Wrote demo/pom.xml
            ```console run~$ lemmata init~```                           | the exit code
            """)
    void mistakeIsNoticed(String markdown, String complaint) throws IOException {
        Page page = new Page(Files.writeString(temporary.resolve("page.md"), markdown.replace('~', '\n') + "\n"));

        assertThatThrownBy(() -> {
                    inspect(page);
                    follow(page);
                })
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    private void follow(Page page) throws IOException, InterruptedException {
        Walkthrough reader = new Walkthrough(temporary);
        List<Block> steps = page.blocks().stream()
                .filter(block -> block.writes() || block.is("console", Mark.RUN))
                .toList();
        if (!steps.isEmpty() && steps.get(steps.size() - 1).writes()) {
            throw new AssertionError(steps.get(steps.size() - 1) + ": no command follows that would try this file");
        }
        for (Block step : steps) {
            reader.follow(step);
        }
    }

    private static void inspect(Page page) throws IOException, InterruptedException {
        quotationsStandInTheirFiles(page);
        shellAcceptsTheScripts(page);
        commandsResolve(page);
        idsExist(page);
        linksResolve(page);
    }

    private static void quotationsStandInTheirFiles(Page page) throws IOException {
        for (Block block : page.blocks()) {
            if (block.mark() == Mark.FROM) {
                Path file = Page.ROOT.resolve(block.path());
                assertThat(file).as(block.place()).isRegularFile().isNotEqualTo(page.file());
                assertThat(Shown.missingFromFile(block.text(), Files.readString(file)))
                        .as("%s: a piece that is not in %s", block, block.path())
                        .isEmpty();
            }
        }
    }

    /** With -n the shell reads a script, and runs none of it. */
    private static void shellAcceptsTheScripts(Page page) throws IOException, InterruptedException {
        for (Block block : page.blocks()) {
            if (block.is("sh", Mark.RESOLVE) || block.is("console", Mark.RESOLVE)) {
                assertThat(block.commandLines()).as("the commands of %s", block).isNotEmpty();
                Process shell = new ProcessBuilder("sh", "-n").start();
                try (OutputStream script = shell.getOutputStream()) {
                    script.write(String.join("\n", block.commandLines()).getBytes(UTF_8));
                }
                assertThat(shell.waitFor()).as("%s: the shell's syntax", block).isZero();
            } else if (block.is("yaml", Mark.RESOLVE)) {
                assertThat(block.commandLines().stream().flatMap(line -> Command.allIn(block.place(), line, false)))
                        .as("the commands of %s", block)
                        .isNotEmpty();
            }
        }
    }

    private static void commandsResolve(Page page) {
        assertSoftly(softly -> page.commandsNotRun().stream()
                .filter(command -> command.program().endsWith("lemmata"))
                .forEach(command -> softly.assertThatCode(() -> new DryRun(ledger).of(command))
                        .as(command.toString())
                        .doesNotThrowAnyException()));
    }

    private static void idsExist(Page page) {
        Set<String> known = new HashSet<>();
        ledger.claims().forEach(claim -> known.add(claim.id()));
        ledger.mutants().forEach(mutant -> known.add(mutant.id()));
        ledger.checks().forEach(check -> known.add(check.where()));
        ledger.models().forEach(model -> known.add(model.id()));
        String systems = ledger.systems().stream().map(system -> system.name()).collect(joining("|"));
        Pattern id = Pattern.compile("(?<![\\w/.-])(" + systems + ")/[\\w-]++(\\.\\d+)*+(?![./]\\w)");

        Stream<String> texts = Stream.concat(
                page.inlineCode().stream(),
                page.blocks().stream()
                        .filter(block -> block.mark() == Mark.RESOLVE)
                        .map(Block::text));
        assertThat(texts.flatMap(text -> id.matcher(text).results())
                        .map(MatchResult::group)
                        .filter(name -> !known.contains(name)))
                .as("ids in %s that our ledger lacks", page)
                .isEmpty();
    }

    private static void linksResolve(Page page) {
        assertThat(page.links().stream().filter(link -> !link.matches("https?://.*") && !resolves(page, link)))
                .as("links in %s that lead nowhere", page)
                .isEmpty();
    }

    private static boolean resolves(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || new Page(target).anchors().contains(parts[1]));
    }
}
