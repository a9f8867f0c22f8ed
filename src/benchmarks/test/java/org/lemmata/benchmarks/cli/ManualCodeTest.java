package org.lemmata.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Block.Mark;
import org.lemmata.checker.manual.Command;
import org.lemmata.checker.manual.Page;
import picocli.CommandLine;

/** The manual's Java, and its calls of {@code ./benchmark}. The checker's ManualTest has the rest. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManualCodeTest {
    @TempDir
    Path temporary;

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void javaAndBenchmarksAreAsThePageSays(Page page) throws IOException {
        test(page);
    }

    /** A tilde is the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ```java compile~int next = new Counter().last();~```            | cannot find symbol
            ```java run~new LockFreeBst<Integer>().add(1); // => false~```  | true, and not false
            ```java run~int two = 1 + 2; // => 2~```                        | 3, and not 2
            ```java run~int two = 1 + 2;~// => 2~```                        | follows no statement
            ```java run~assert false : "on";~```                            | AssertionError: on
            `./benchmark --preset long`                                     | --preset
            `./benchmark --rounds 1 nonesuch`                               | no comparison
            """)
    void mistakeIsNoticed(String markdown, String complaint) throws IOException {
        Page page = new Page(Files.writeString(temporary.resolve("page.md"), markdown.replace('~', '\n') + "\n"));

        assertThatThrownBy(() -> test(page)).isInstanceOf(AssertionError.class).hasMessageContaining(complaint);
    }

    private void test(Page page) throws IOException {
        Path sources = Files.createDirectory(temporary.resolve("sources"));
        for (Block block : page.blocks()) {
            if (block.is("java", Mark.FILE)) {
                Path file = sources.resolve(block.path().replaceFirst("^src/main/java/", ""));
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            } else if (block.is("java", Mark.RUN) || block.is("java", Mark.COMPILE)) {
                new Snippet(block).test(sources, Files.createTempDirectory(temporary, "classes"));
            }
        }
        page.commandsNotRun().stream()
                .filter(command -> command.program().equals("./benchmark"))
                .forEach(ManualCodeTest::resolve);
    }

    /** With --list, the command chooses its comparisons and measures none. */
    private static void resolve(Command command) {
        StringWriter printed = new StringWriter();
        CommandLine line = Main.commandLine().setOut(new PrintWriter(printed)).setErr(new PrintWriter(printed));
        if (command.isSketch()) {
            command.requireNamesOf(line);
            return;
        }
        List<String> arguments = new ArrayList<>(command.arguments());
        if (arguments.stream().anyMatch(line.getSubcommands()::containsKey)) {
            line.parseArgs(arguments.toArray(String[]::new));
            return;
        }
        arguments.remove("--list");
        arguments.add(0, "--list");
        int exit = line.execute(arguments.toArray(String[]::new));
        assertThat(exit).as("%s%n%s", command, printed).isZero();
    }
}
