package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptTest {
    @TempDir
    Path models;

    @TempDir
    Path temporary;

    /** Ctrl-C takes the same way through the JVM as the signal of {@code destroy}. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(120)
    void stoppingTheCommandStopsTlc(boolean outright) throws Exception {
        Files.writeString(
                models.resolve("Up.tla"),
                "---- MODULE Up ----\nEXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x + 1\n====\n");
        Files.writeString(models.resolve("Up.cfg"), "INIT Init NEXT Next");
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "tlc",
                        models.resolve("Up.tla").toString(),
                        "--time-limit",
                        "100")
                .start();
        try {
            while (command.isAlive() && command.descendants().findAny().isEmpty()) {
                Thread.sleep(50);
            }
            Thread.sleep(1500);
            List<ProcessHandle> children = command.descendants().toList();
            assertThat(children).isNotEmpty();

            if (outright) {
                command.destroyForcibly();
            } else {
                command.destroy();
            }

            assertThat(command.waitFor()).isNotZero();
            // An orphan that has ended, but that nobody has reaped, has no command.
            while (children.stream()
                    .anyMatch(child -> child.isAlive() && child.info().command().isPresent())) {
                assertThat(outright)
                        .as("a child outlived a command that could have stopped it")
                        .isTrue();
                Thread.sleep(50);
            }
            assertThat(models.toFile().list()).containsExactlyInAnyOrder("Up.tla", "Up.cfg");
            if (!outright) {
                assertThat(temporary).isEmptyDirectory();
            }
        } finally {
            command.destroyForcibly();
        }
    }
}
