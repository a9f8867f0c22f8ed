package org.lemmata.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    @Test
    void measuresPrintsAndDraws() {
        assertThat(run("--rounds", "1", "--out", folder.toString(), "fastforward", "2 threads"))
                .isZero();
        assertThat(out.toString()).containsPattern("handover, 2 threads .* \\d+\\.\\d\\dx");
        assertThat(folder.resolve("ratios.txt")).content().contains("FastForwardQueue against SpscArrayQueue");
        assertThat(folder.resolve("ratios.svg")).content().containsOnlyOnce("<circle");
    }

    @Test
    void aRunThatIsCutOffKeepsThePassesThatItFinished() {
        PrintWriter cutsOffTheSecondPass = new PrintWriter(err, true) {
            @Override
            public void write(String text, int from, int length) {
                if (text.startsWith("[2/")) {
                    throw new CancellationException();
                }
            }
        };
        Main.commandLine().setErr(cutsOffTheSecondPass).execute("--out", folder.toString(), "fastforward", "2 threads");
        assertThat(folder.resolve("ratios.txt")).content().contains("Rounds: 1.", "FastForwardQueue against");
        assertThat(folder.resolve("ratios.svg")).content().containsOnlyOnce("<circle");
    }

    @Test
    void exploreAndLincheckExhaustTheSameScenario() {
        assertThat(run("explore", "--repeats", "1", "java.util.concurrent.ConcurrentLinkedQueue", "offer(1) / poll()"))
                .as(err::toString)
                .isZero();
        assertThat(out.toString()).contains("254 interleavings", "2 executions", "Ratio");
    }

    @Test
    void listsWhatHasEveryWord() {
        assertThat(run("--list", "--preset", "full", "snaptree", "500,000", "8 threads"))
                .isZero();
        assertThat(out.toString().lines()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "--rounds 0, at least 1",
        "--preset long, --preset",
        "btree, no comparison",
        "explore --repeats 0, at least 1",
        "explore java.util.Vector, a scenario after each class",
        "memory --operations 5, at least 1000000"
    })
    void badInputIsNamed(String arguments, String cause) {
        assertThat(run(arguments.split(" "))).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: ").contains(cause);
    }

    @Test
    void folderThatCannotBeWrittenIsRefusedBeforeAnythingRuns() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "mine");
        assertThat(run("--out", file.toString())).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: cannot write in the folder");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aRunThatMeasuresNothingSaysWhyAndKeepsTheLastResults() throws IOException {
        Path last = Files.writeString(folder.resolve("ratios.txt"), "earlier");
        assertThat(run(
                        "--rounds",
                        "1",
                        "--jvm=-XX:+NoSuchOption",
                        "--out",
                        folder.toString(),
                        "fastforward",
                        "2 threads"))
                .isEqualTo(3);
        assertThat(err.toString()).contains("2 threads failed: ", "exit code", "error: nothing could be measured");
        assertThat(last).hasContent("earlier");
    }
}
