package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutateCommandTest extends OnTurnstile {

    @Test
    void catchesMutantsOfTheSpecificationAndOfTheJavaAndEditsNoFile() throws IOException {
        String spec = Files.readString(project.resolve(SPEC));
        Run run = run("mutate", "turnstile/no-test", "turnstile/atomic");

        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.out()).contains("2 mutants: 2 caught", "Exclusion is violated", "what changed");
        assertThat(project.resolve(SPEC)).hasContent(spec);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`replace: 'Inside: skip;', with: 'Inside: skip; skip;'` | 1 | survived",
                // Another claim's failure, a deadlock and a failed assertion are not this claim's.
                "`replace: 'taken := FALSE;', with: ''` | 1 | survived",
                "`replace: 'Inside: skip;', with: 'Inside: assert FALSE;'` | 2 | error",
                "`replace: 'Inside: skip;', with: 'Inside: taken := 1 + TRUE;'` | 3 | inconclusive",
                "`replace: 'no such text', with: ''` | 2 | error",
                "`replace: 'taken :=', with: ''` | 2 | error",
                "`replace: 'await ~taken;', with: 'await (;'` | 2 | error"
            })
    void onlyTheClaimsOwnFailureIsAKill(String edit, int exit, String fate) throws IOException {
        edit(LEDGER, "replace: await ~taken;, with: \"\"", edit);
        Run run = run("mutate", "turnstile/no-test");

        assertThat(run.json().at("/mutants/0/outcome").asText()).as(run.out()).isEqualTo(fate);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @Test
    void failedAssertionIsNoKill() throws IOException {
        edit(SPEC, "EXTENDS Naturals", "EXTENDS Naturals, TLC");
        edit(LEDGER, "with: \"\"", "with: assert FALSE;");

        assertThat(run("mutate", "turnstile/no-test").exit()).isEqualTo(3);
    }

    @Test
    void checkThatAlsoFailsWithoutTheEditsCatchesNothing() throws IOException {
        edit(SPEC, "=> p = q", "=> p # q");
        Run run = run("mutate", "turnstile/no-test");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("turnstile/exclusion without the edits", "1 broken");
    }

    @Test
    void javaMutantThatDoesNotCompileIsAnError() throws IOException {
        edit(LEDGER, "int next =", "int other =");
        Run run = run("mutate", "turnstile/split-increment");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("does not compile");
    }

    @Test
    void editionIsHarmlessOnlyIfItKeepsItsClaims() throws IOException {
        Files.writeString(project.resolve("proofs/turnstile/editions.yaml"), """
                format: 1
                editions:
                  - {id: slow, cite: p. 1, about: Idle., keeps: exclusion, edits: {file: Turnstile.tla, replace: 'Inside: skip;', with: 'Inside: skip; skip;'}}
                  - {id: rash, cite: p. 2, about: No test., keeps: exclusion, edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}}
                """);
        Run run = run("mutate", "turnstile/slow", "turnstile/rash");

        assertThat(run.json().at("/mutants/0/outcome").asText()).isEqualTo("harmless");
        assertThat(run.json().at("/mutants/1/outcome").asText()).isEqualTo("broken");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void lessonRefutesItsOperatorAndMustKeepWhatItSaysItKeeps() throws IOException {
        Files.writeString(
                project.resolve("models/turnstile/Unfair.cfg"), "SPECIFICATION Spec CONSTANT N = 2 PROPERTY Fair");
        Files.writeString(project.resolve("proofs/turnstile/lessons.yaml"), """
                format: 1
                models: {Unfair: {module: Turnstile}}
                lessons:
                  - {id: unfair, cite: P2, about: One can starve., counterexample: Always second., model: Unfair, refutes: Fair}
                  - id: careless
                    cite: P1
                    about: No test.
                    counterexample: Both take it.
                    breaks: exclusion
                    keeps: marked
                    edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}
                """);
        Run run = run("mutate", "turnstile/unfair", "turnstile/careless");

        assertThat(run.json().at("/mutants/0/outcome").asText()).isEqualTo("caught");
        assertThat(run.json().at("/mutants/1/outcome").asText()).isEqualTo("broken");
        assertThat(run.exit()).isEqualTo(1);
    }
}
