package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code explore} as a command, and as an engine of the ledger. */
class ExploreCommandTest extends OnProject {
    private static final String SCENARIO = "put(7) / take()";

    ExploreCommandTest() {
        super("mailbox");
    }

    @Test
    void needsOnlyAClassPath() throws IOException {
        edit("java/demo/Mailbox.java", "full.setRelease", "full.setOpaque");
        Path classes = Files.createDirectory(temporary.resolve("my classes"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-d",
                                classes.toString(),
                                project.resolve("java/demo/Mailbox.java").toString()))
                .isZero();

        Run failed = Run.in(temporary, "explore", "demo.Mailbox(-1)", "--classpath", classes, "--scenario", SCENARIO);

        assertThat(failed.exit()).as(failed.err()).isEqualTo(1);
        assertThat(failed.out())
                .containsPattern(
                        "Mailbox.java:\\d+ +reads letter = 0 \\(plain\\)  <- stale: it misses the write at step 2");
        assertThat(failed.json().get("outcome").asText()).isEqualTo("fail");
        assertThat(failed.json().get("exhaustive").asBoolean()).isFalse();
        String word = failed.json().at("/failure/replay").asText();
        assertThat(failed.out())
                .contains("my classes' 'demo.Mailbox(-1)' --scenario '" + SCENARIO + "' --replay " + word);

        Run again = Run.in(
                temporary, "explore", "demo.Mailbox(-1)", "-cp", classes, "--scenario", SCENARIO, "--replay", word);
        assertThat(again.json().get("failure")).isEqualTo(failed.json().get("failure"));
        assertThat(run("explore", "demo.Mailbox(-1)", "--scenario", SCENARIO, "--replay", word, "--memory", "sc")
                        .exit())
                .isEqualTo(3);
        assertThat(run("explore", "demo.Mailbox(-1)", "--scenario", SCENARIO, "--memory", "sc", "--allow-races")
                        .exit())
                .isZero();
    }

    @Test
    void aPassSaysHowFarItWent() throws IOException {
        Run run = Run.in(
                temporary,
                "explore",
                "java.util.concurrent.ArrayBlockingQueue(2)",
                "--ops",
                "offer(1),poll",
                "--calls",
                2);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("all 6 executions", "; 3 scenarios", "without load buffering");
        assertThat(run.json().get("exhaustive").asBoolean()).isTrue();
        assertThat(run.json().get("executions").asInt()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "demo.Postbox | --scenario | put(1) / take() | There is no class demo.Postbox",
                "demo.Mailbox | --scenario | put(1) / take() | the arguments of Mailbox do not fit Mailbox(int)",
                "demo.Mailbox(0) | --scenario | put(1) / tak() | has no public instance method tak",
                "demo.Mailbox(0) | --ops | put;take | Write operations as",
                "demo.Mailbox(0) | --memory | sc | Give either a scenario",
                "java.util.concurrent.ArrayBlockingQueue(0) | --ops | poll | it throws IllegalArgumentException"
            })
    void aMistakeIsNamed(String subject, String option, String value, String message) throws IOException {
        Run run = run("explore", subject, option, value);

        assertThat(run.exit()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aLedgerCitesItAndItCatchesAWeakerAccess() throws IOException {
        Run run = run("check");

        assertThat(run.verdicts()).containsEntry("delivers", "holds");
        assertThat(run.json().at("/claims/0/checks/0/executions").asInt()).isEqualTo(2);
        assertThat(run.json().at("/claims/0/checks/0/robust").asBoolean()).isTrue();
        assertThat(run("check").out()).contains("all 2 executions", "(cached)");
        assertThat(run("mutate").out()).contains("mailbox/opaque-flag  caught");

        edit("java/demo/Slot.java", "return letter;", "return -letter;");
        Run broken = run("check");
        assertThat(broken.verdicts()).containsEntry("delivers", "broken");
        assertThat(broken.out()).contains("To run it again: lemmata explore 'demo.Mailbox(-1)'");
    }

    @Test
    void aMistakeInTheLedgerHasItsLine() throws IOException {
        edit("proofs/mailbox/ledger.yaml", "robust: true", "robust: true\n    memory: sc");

        assertThat(run("check").err()).contains("ledger.yaml:", "could not fail");
    }
}
