package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockStepTest extends OnProject {
    private static final String JAVA = "java/demo/Roll.java";
    private static final String LEDGER = "proofs/roll/ledger.yaml";

    LockStepTest() {
        super("roll");
    }

    @Test
    void coversEveryEdgeAndSaysWhatItNeverReached() throws IOException {
        Run run = run("check");

        assertThat(run.verdicts()).as(run.out()).containsEntry("matches", "holds");
        JsonNode check = run.json().at("/claims/0/checks/0");
        assertThat(check.get("engine").asText()).isEqualTo("lockstep");
        assertThat(check.get("states")).isEqualTo(run.json().at("/claims/1/checks/0/states"));
        assertThat(check.get("covered").asInt())
                .isEqualTo(check.get("edges").asInt())
                .isGreaterThan(check.get("states").asInt());
        assertThat(run.out()).contains("never reached Roll.java:34.");
        assertThat(run.out()).contains("; not compared: seen");
        assertThat(check.get("notCompared")).hasToString("[\"seen\"]");
        assertThat(explain("roll/matches")).contains("; not compared: seen");
    }

    @Test
    void simulatedBehavioursAreOnlyASample() throws IOException {
        edit(LEDGER, "model: Two}", "model: Two, simulate: 20}");
        Run run = run("check", "roll/matches");

        assertThat(run.verdicts()).as(run.out()).containsEntry("matches", "sampled");
        assertThat(run.out()).contains("20 simulated behaviours");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seen = top.get(); | top.get(); seen = top.get(); | goes on to Sign, but the Java to Read, a get at Roll.java:26",
                "top.get().length < signers | signers < 0 | the Java returned, but the specification goes on to Wait",
                "return seen == null; | return top.get().next == seen; | the specification returned, but the Java goes on to a get at Roll.java:31",
                "< signers | < 1 | the specification is blocked, but the Java went on",
                "< signers | < 3 | Wait of process",
                "return seen == null; | return false; | first is <<",
                "this.next = next; | this.next = null; | ].next is",
                "!top.compareAndSet(seen, new Node(seen)) | top.getAndSet(new Node(seen)) == top.get() && false | After step Sign",
                "return seen == null; | throw new IllegalStateException(\"late\"); | the Java threw java.lang.IllegalStateException: late"
            })
    void anyDifferenceIsAMismatchThatNamesTheLabelAndTheLine(String text, String replacement, String message)
            throws IOException {
        edit(JAVA, text, replacement);

        Run run = run("check", "roll/matches");

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.out()).contains(message).containsPattern("After step \\w+ of process \\d \\(.*\\)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"demo.Roll | demo.Role | project's classes", "\"node\" | \"nodes\" | no variable nodes"})
    void harnessThatDoesNotFitIsInconclusive(String text, String replacement, String message) throws IOException {
        edit("java/demo/Harness.java", text, replacement);
        Run run = run("check", "roll/matches");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains(message);
    }

    @Test
    void counterexampleIsReplayedOnTheEditedJavaAndOnlyThat() throws IOException {
        Run run = run("mutate");
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.out()).containsPattern("replay of roll/signed.* lockstep pass .* 4 of 4 edges");

        edit(LEDGER, "with: < 1", "with: < 2");
        assertThat(run("mutate").json().at("/mutants/0/outcome").asText()).isEqualTo("broken");
    }
}
