package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The right answers where bare TLC misjudges liveness, ENABLED or an instance, or sees only a sample. */
class TemporalFaultsTest extends OnProject {
    TemporalFaultsTest() {
        super("temporal");
    }

    private Run tlc(String module) throws IOException {
        return Run.in(temporary, "tlc", project.resolve("specs/dial/" + module + ".tla"), "--workers", 1);
    }

    private Run tlc(String definitions, String config) throws IOException {
        Files.writeString(
                project.resolve("specs/dial/Case.tla"),
                "---- MODULE Case ----\nEXTENDS Dial\n" + definitions + "\n====\n");
        Files.writeString(project.resolve("specs/dial/Case.cfg"), config);
        return tlc("Case");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Formulas", "Building"})
    void trueFormulasHold(String module) throws IOException {
        Run run = tlc(module);

        assertThat(run.json().get("exhaustive").asBoolean()).as(run.out()).isTrue();
        assertThat(run.out()).doesNotContain("issue");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "P == TRUE ~> [[i \\in Nat |-> TRUE] EXCEPT ![1] = FALSE][1]; PROPERTY P; P",
                "B == INSTANCE Bounded WITH Limit <- 0, count <- n; INVARIANT Small; ASSUME",
                "B(k) == INSTANCE Bounded WITH Limit <- k, count <- n I == \\A k \\in 0..2 : B(k)!Fits; INVARIANT I; ASSUME",
                "B(k) == INSTANCE Bounded WITH Limit <- k, count <- n P == \\A k \\in 0..2 : B(k)!Reaches; PROPERTY P; ASSUME",
                "B == INSTANCE Bounded WITH Limit <- 1, count <- n Fits == n < 9 P == B!Safe; INVARIANT Fits PROPERTY P; P"
            })
    void failureIsFoundAndNamed(String definitions, String checked, String violated) throws IOException {
        Run run = tlc(definitions, "SPECIFICATION Spec " + checked);

        assertThat(run.json().get("violated").asText()).as(run.out()).isEqualTo(violated);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "S == Spec /\\ [](n = 0) Zero == n = 0; INVARIANT Zero; ignored the SPECIFICATION's conjunct",
                "S == Spec /\\ \\E i \\in {} : WF_n(Turn(i)); PROPERTY Settles; a conjunct that is FALSE",
                "S == n = 0 /\\ [][Next]_<<>>; INVARIANT Small; leaves out n",
                "S == n = 0 /\\ [][Roll]_n P == <>(n = 0 - 1); PROPERTY P; counterexample to liveness may be none"
            })
    void verdictOnAnotherModelIsInconclusive(String definitions, String checked, String cause) throws IOException {
        Run run = tlc(definitions, "SPECIFICATION S " + checked);

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(3);
        assertThat(run.out()).contains(cause);
    }

    @Test
    void moduleThatTheModelAndAnInstanceBothExtendHasTheConstantsOfEach() throws IOException {
        Run misread = tlc("Store");
        edit("specs/dial/Store.cfg", "FitsWithSpare", "Fits");
        Run violated = tlc("Store");

        assertThat(misread.exit()).as(misread.out() + misread.err()).isEqualTo(3);
        assertThat(misread.out()).contains("reads Size");
        assertThat(violated.json().get("violated").asText()).as(violated.out()).isEqualTo("Fits");
    }

    @Test
    void randomnessMakesASampleOnlyIfItIsCalled() throws IOException {
        String definitions = "CONSTANT Lucky Either == IF Lucky THEN Roll ELSE Next";
        Run random = tlc(definitions, "INIT Init NEXT Either INVARIANT Small CONSTANT Lucky = TRUE");
        Run plain = tlc(definitions, "INIT Init NEXT Either INVARIANT Small CONSTANT Lucky = FALSE");

        assertThat(random.exit()).isZero();
        assertThat(random.json().get("exhaustive").asBoolean()).isFalse();
        assertThat(random.out()).containsPattern("only a sample: RandomElement at .*Dial.tla:\\d+ picks at random");
        assertThat(plain.json().get("exhaustive").asBoolean()).as(plain.out()).isTrue();
    }

    @Test
    void doubtTouchesOnlyTheClaimsThatItConcerns() throws IOException {
        Run run = run("check", "--tier", "full");

        assertThat(run.verdicts())
                .as(run.out() + run.err())
                .containsEntry("small-under-constraint", "holds")
                .containsEntry("rises-under-constraint", "holds")
                .containsEntry("settles-under-constraint", "inconclusive")
                .containsEntry("small-among-many", "holds")
                .containsEntry("stays-among-many", "inconclusive")
                .containsEntry("small-at-random", "sampled")
                .containsEntry("witness-at-random", "inconclusive");
        assertThat(run.out()).contains("too many cases", "picks at random", "a constraint cuts behaviours short");
    }
}
