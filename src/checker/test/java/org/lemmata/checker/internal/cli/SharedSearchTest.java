package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the compiled search does in a project, where one JVM serves several models. */
class SharedSearchTest {
    @TempDir
    Path project;

    @BeforeEach
    void writeProject() throws IOException {
        write("lemmata.yaml", "format: 1\n");
        write("specs/s/Walk.tla", """
                ---- MODULE Walk ----
                EXTENDS Naturals, TLC
                CONSTANT Words
                VARIABLES x, word
                Init == x = 0 /\\ word = CHOOSE w \\in Words : TRUE
                Next == x' = (x + 1) % 4 /\\ word' = CHOOSE w \\in Words : w # word
                Jump == x' = (x + RandomElement(1..3)) % 50 /\\ UNCHANGED word
                Spec == Init /\\ [][Next]_<<x, word>>
                Jumps == Init /\\ [][Jump]_<<x, word>>
                RedFirst == (word = "red") = (x % 2 = 0)
                BlueFirst == ~RedFirst
                Small == x < 40
                Typed == x < 50
                Three == x = 3
                Nine == x = 9
                ====
                """);
    }

    @Test
    void eachModelHasItsOwnOrderOfStrings() throws IOException {
        List<String> models = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            String words = i % 3 == 0 ? "\"red\", \"blue\"" : "\"blue\", \"red\"";
            String invariant = i % 3 == 0 ? "RedFirst" : "BlueFirst";
            write(
                    "models/s/M" + i + ".cfg",
                    "SPECIFICATION Spec CONSTANT Words = {" + words + "} INVARIANTS Typed " + invariant);
            models.add("M" + i + ": {module: Walk}");
        }
        ledger(String.join(", ", models), "operator: Typed, models: [M0, M1, M2, M3, M4, M5]");

        assertThat(checks(0).findValuesAsText("search")).hasSize(6).containsOnly("compiled");
    }

    @Test
    void simulationTakesTheBehavioursThatTlcDoes() throws IOException {
        write("models/s/M.cfg", "SPECIFICATION Jumps CONSTANT Words = {1} INVARIANT Small");
        ledger("M: {module: Walk, simulate: 5, depth: 100}", "operator: Small, models: M");

        JsonNode ours = checks(1).get(0);
        JsonNode theirs = checks(1, "--search", "tlc").get(0);

        assertThat(ours.get("search").asText()).isEqualTo("compiled");
        assertThat(ours.get("trace").size())
                .isGreaterThan(13)
                .isEqualTo(theirs.get("trace").size());
    }

    @Test
    void modelThatIsDeclaredTooLargeForTlcSaysSoAndOnlyTlcFindsAWitnessUnreached() throws IOException {
        write("models/s/M.cfg", "SPECIFICATION Spec CONSTANT Words = {1, 2} INVARIANT Typed");
        ledger("M: {module: Walk, search: compiled}", "operator: Typed, models: M, witness: [Three, Nine]");

        JsonNode checks = checks(1, "--tier", "full");

        assertThat(checks.findValuesAsText("search")).containsExactly("compiled", "compiled", "tlc");
        assertThat(checks.get(0).get("compiledOnly").asBoolean()).isTrue();
        assertThat(checks.get(1).get("trace")).hasSize(4);
    }

    @Test
    void noOtherSearchCanBeDeclared() throws IOException {
        write("models/s/M.cfg", "SPECIFICATION Spec CONSTANT Words = {1, 2} INVARIANT Typed");
        ledger("M: {module: Walk, search: both}", "operator: Typed, models: M");

        assertThat(Run.of("check", "--project", project).err()).contains("'search' can only be 'compiled'");
    }

    private void ledger(String models, String checks) throws IOException {
        write("proofs/s/claims.yaml", """
                format: 1
                models: {%s}
                claims:
                  - {id: c, title: C, cite: Here, statement: It is so., proof: Plainly., %s}
                """.formatted(models, checks));
    }

    private JsonNode checks(int exit, String... options) throws IOException {
        Run run = Run.in(
                project,
                Stream.concat(Stream.of("check", "--project", project), Stream.of(options))
                        .toArray());
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        return run.json().at("/claims/0/checks");
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text);
    }
}
