package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFinderTest extends OnTurnstile {
    private static final String MODEL = "models/turnstile/Race.jpf";
    private static final String DRIVER = "java/demo/Driver.java";

    @BeforeEach
    void addModel() throws IOException {
        edit(LEDGER, "java:\n", "java:\n  paths: {jpf: Race}\n");
        edit(LEDGER, "java: sequential", "java: [sequential, paths]");
        edit(LEDGER, "breaks: atomic", "breaks: counts\n    java: paths");
        Files.writeString(project.resolve(MODEL), "target = demo.Driver\n");
        Files.writeString(project.resolve(DRIVER), """
                package demo;

                public class Driver {
                    record Ticket(int number) {}

                    public static void main(String[] arguments) throws InterruptedException {
                        Counter counter = new Counter();
                        Thread other = new Thread(() -> counter.pass());
                        other.start();
                        int mine = counter.pass();
                        other.join();
                        if (counter.pass() != 3) {
                            throw new AssertionError("lost");
                        }
                    }
                }
                """);
    }

    @Test
    @DisabledIfEnvironmentVariable(named = "JPF_HOME", matches = ".+")
    void withoutAnInstallItsChecksAreSkippedAndCountForNothing() throws IOException {
        Run run = check();

        assertThat(run.exit()).isZero();
        assertThat(run.verdicts()).containsEntry("counts", "sampled");
        assertThat(run.json().at("/claims/0/checks/1/outcome").asText()).isEqualTo("skipped");
        assertThat(run.out()).contains("JPF_HOME is not set");
        assertThat(run("mutate", "turnstile/split-increment").out()).contains("1 mutant: 1 skipped");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target = demo.Driver\\nsearch.class = Random | Race.jpf:2: unknown key 'search.class'",
                "target = demo.Driver\\ntarget = demo.Other | Race.jpf:2: duplicate key 'target'",
                "target = demo.Driver\\nsearch.depth_limit = ten | expected a whole number",
                "target.args = 1 | 'target' is missing",
                "target = demo.Nobody | demo.Nobody"
            })
    void badModelIsRefused(String text, String message) throws IOException {
        Files.writeString(project.resolve(MODEL), text.translateEscapes());
        Run run = check();

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "JPF_HOME", matches = ".+")
    void finishedSearchIsExhaustiveAndFindsARaceThroughAnAtomic() throws IOException {
        assertThat(check().verdicts()).containsEntry("counts", "holds");
        assertThat(run("mutate", "turnstile/split-increment").out()).contains("1 caught", "AssertionError: lost");
    }

    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = "JPF_HOME", matches = ".+")
    @CsvSource(
            delimiter = '|',
            value = {
                MODEL + " | target | search.depth_limit = 3\\ntarget | cut off by a limit",
                DRIVER + " | other.join(); | Thread.onSpinWait(); | JPF cannot run this program",
                DRIVER
                        + " | other.join(); | other.join(); if (mine == 2) { new Ticket(mine).hashCode(); } | gave up a path"
            })
    void searchThatLeavesPathsOutIsInconclusive(String file, String text, String replacement, String message)
            throws IOException {
        edit(file, text, replacement.translateEscapes());
        Run run = check();

        assertThat(run.exit()).as(run.out()).isEqualTo(3);
        assertThat(run.out()).contains(message);
    }

    private Run check() throws IOException {
        return run("check", "turnstile/counts", "--tier", "full");
    }
}
