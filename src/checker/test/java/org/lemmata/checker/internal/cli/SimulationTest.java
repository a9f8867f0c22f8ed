package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Models that are simulated and not searched. */
class SimulationTest extends OnTurnstile {

    @BeforeEach
    void simulateOneClaim() throws IOException {
        Files.writeString(
                project.resolve("models/turnstile/Many.cfg"), "SPECIFICATION Spec CONSTANT N = 5 INVARIANT Exclusion");
        edit(LEDGER, "models:\n", "models:\n  Many: {module: Turnstile, simulate: 20, depth: 30}\n");
        edit(LEDGER, "models: Two\n    witness: SomeoneInside", "models: Many");
    }

    @Test
    void passIsOnlyASample() throws IOException {
        Run run = run("check", "turnstile/exclusion");

        assertThat(run.verdicts()).as(run.out() + run.err()).containsEntry("exclusion", "sampled");
        assertThat(run.out())
                .contains("20 simulated behaviours of up to 30 states")
                .doesNotContain("all ");
        assertThat(run.json().at("/claims/0/checks/0/states").asInt()).isGreaterThanOrEqualTo(600);
    }

    @Test
    void violationBreaksTheClaimAndHasATrace() throws IOException {
        edit(SPEC, "await ~taken; taken", "taken");
        translate();

        Run run = run("check", "turnstile/exclusion");

        assertThat(run.verdicts()).as(run.out()).containsEntry("exclusion", "broken");
        assertThat(run.out()).contains("Exclusion is violated", "what changed");
    }

    @Test
    void errorOnTheWayIsInconclusive() throws IOException {
        edit(SPEC, "Exclusion == ", "Exclusion == (taken => 1 \\div 0 = 1) /\\ ");

        assertThat(run("check", "turnstile/exclusion").verdicts()).containsEntry("exclusion", "inconclusive");
    }

    @Test
    void constraintThatAllowsNoFirstStateIsInconclusive() throws IOException {
        edit(SPEC, "Exclusion == ", "Taken == taken\nExclusion == ");
        edit("models/turnstile/Many.cfg", "Exclusion", "Exclusion CONSTRAINT Taken");

        Run run = run("check", "turnstile/exclusion");

        assertThat(run.verdicts()).as(run.out() + run.err()).containsEntry("exclusion", "inconclusive");
        assertThat(run.out()).contains("excludes every initial state");
    }

    @Test
    void eachPartOfASafetyPropertyIsChecked() throws IOException {
        edit(SPEC, "Exclusion == ", """
                Flips == [][taken' = ~taken]_taken
                NeverFreed == ~taken /\\ [][taken']_taken
                StartsTaken == taken = TRUE /\\ Flips
                NeverTaken == Flips /\\ []~taken
                Exclusion ==\s""");
        edit("models/turnstile/Many.cfg", "Exclusion", "Exclusion PROPERTIES Flips NeverFreed StartsTaken NeverTaken");
        Files.writeString(project.resolve("proofs/turnstile/steps.yaml"), """
                format: 1
                claims:
                  - {id: flips, operator: Flips, models: Many, title: t, cite: c, statement: s, proof: p}
                  - {id: step, operator: NeverFreed, models: Many, title: t, cite: c, statement: s, proof: p}
                  - {id: start, operator: StartsTaken, models: Many, title: t, cite: c, statement: s, proof: p}
                  - {id: always, operator: NeverTaken, models: Many, title: t, cite: c, statement: s, proof: p}
                """);

        Run run = run("check", "--only", "turnstile/Many");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);

        assertThat(run.verdicts())
                .as(run.out() + run.err())
                .isEqualTo(Map.of(
                        "exclusion", "sampled",
                        "flips", "sampled",
                        "step", "broken",
                        "start", "broken",
                        "always", "broken"));
        assertThat(run.out()).contains("NeverFreed is violated", "StartsTaken is violated", "NeverTaken is violated");
    }

    @Test
    void traceOfRandomChoicesReachesItsViolation() throws IOException {
        Files.writeString(project.resolve("models/turnstile/Dice.tla"), """
                ---- MODULE Dice ----
                EXTENDS Naturals, TLC
                VARIABLES throws, face
                Spec == throws = 0 /\\ face = 0 /\\ [][throws' = throws + 1 /\\ face' = RandomElement(1..1000)]_<<throws, face>>
                Exclusion == throws < 9
                ====
                """);
        Files.writeString(project.resolve("models/turnstile/Many.cfg"), "SPECIFICATION Spec INVARIANT Exclusion");
        edit(LEDGER, "Many: {module: Turnstile", "Many: {module: Dice");

        Run run = run("check", "--only", "turnstile/Many");

        assertThat(run.json().at("/claims/0/checks/0/trace"))
                .as(run.out() + run.err())
                .hasSize(10);
    }

    @Test
    void livenessIsRefused() throws IOException {
        edit("models/turnstile/Many.cfg", "Exclusion", "Exclusion PROPERTY Busy");

        Run run = run("claims");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("ledger.yaml:4", "a simulation cannot check Busy");
    }

    @Test
    void witnessIsRefused() throws IOException {
        edit(LEDGER, "models: Many", "models: Many\n    witness: SomeoneInside");

        Run run = run("claims");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("a witness needs a model that is searched");
    }
}
