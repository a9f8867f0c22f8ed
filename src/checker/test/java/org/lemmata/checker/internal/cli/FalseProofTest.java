package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims that are true for N = 2, where the search looks, and false or meaningless at a larger size. */
class FalseProofTest {
    private static final String STILL = "UNCHANGED <<x, y>>";

    @TempDir
    Path project;

    private record Case(String name, String definitions, String next, String claim, String constants) {
        Case(String name, String definitions, String claim) {
            this(name, definitions, STILL, claim, "");
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(
                    "loop",
                    "Up[k \\in Nat] == IF k % 4 # 0 THEN Up[k + 1] ELSE k",
                    "\\A i, j \\in 1..N : Up[i] = Up[j]"),
            new Case(
                    "looptwice",
                    "Up[k \\in Nat] == IF k % 4 # 0 THEN Up[k + 1] ELSE k",
                    "x' = Up[1] /\\ y' = Up[N]",
                    "x = y",
                    ""),
            new Case(
                    "endless",
                    "Find[k \\in Nat] == IF k >= N /\\ k <= 5 THEN k ELSE Find[k + 1]",
                    "LET k == Find[1] IN IF N <= 5 THEN k >= N ELSE FALSE"),
            new Case(
                    "bound",
                    "Find[k \\in Nat] == IF k >= N /\\ k <= 5 THEN k ELSE Find[k + 1]",
                    "(\\A i \\in N..5 : Find[i] >= N) => N <= 5"),
            new Case(
                    "choose",
                    "Pick(S) == CHOOSE v \\in S : TRUE",
                    "N > 5 => Pick({<<\"a\">>, <<\"b\">>}) # Pick({<<\"b\">>, <<\"a\">>})"),
            new Case("enabled", "", "N > 5 => ENABLED (x' = x' + 1)"),
            new Case("at", "", "x' = 1 - x /\\ y' = 1 - y", "[][N > 5 => [<<x>> EXCEPT ![1] = @'] = <<x>>]_x", ""),
            new Case(
                    "astray",
                    "Up[i \\in 0..2] == IF i < N THEN Up[i + 1] ELSE i",
                    "x' = Up[0] /\\ y' = x'",
                    "x = y",
                    ""),
            new Case("digits", "", "N > 5 => \"a\" = \"99999999999999999999\""),
            new Case("late", "CONSTANT K\nSeven == <<7, 7>>[N]", STILL, "K = 7", "K <- Seven"));

    @Test
    void noneIsProved() throws IOException {
        add(new Case("true", "", "x = y"));
        for (Case each : CASES) {
            add(each);
        }

        Run run = check();

        assertThat(run.json().get("claims")).as(run.err()).hasSize(CASES.size() + 1);
        for (JsonNode claim : run.json().get("claims")) {
            boolean isTrue = claim.toString().contains("true/claim");
            assertThat(claim.at("/checks/0/outcome").asText())
                    .as(claim.toString())
                    .isEqualTo("pass");
            assertThat(claim.get("proved").asBoolean()).as(claim.toString()).isEqualTo(isTrue);
        }
    }

    @Test
    void aModuleOfOnesOwnIsNotTakenForAStandardOne() throws IOException {
        add(new Case("own", "INSTANCE Json", "N > 5 => Len(<<1>>) = 1"));
        write("specs/own/Json.tla", "---- MODULE Json ----\nLen(s) == 0\n====\n");

        assertThat(check().out()).contains("own/claim  inconclusive", "a module of your own that is called Json");
    }

    @Test
    void whatRestsOnAModelValueSaysSo() throws IOException {
        add(new Case("none", "None == 0", STILL, "None \\notin 0..N", "None = None"));
        add(new Case("set", "CONSTANT S", STILL, "0 \\notin S", "S = {a, b}"));

        assertThat(check().out()).contains("model values None;", "model values the members of S;");
    }

    /** The original changes z, which the invariant leaves out, and the specification with the ghost does not. */
    @Test
    void aGhostCannotStandInForAVariableThatIsLeftOut() throws IOException {
        add(new Case("ghost", "", "[][UNCHANGED z]_z"));
        write("specs/ghost/M.tla", """
                ---- MODULE M ----
                EXTENDS Integers
                CONSTANT N
                ASSUME N \\in Nat
                VARIABLES x, z, ghost
                Still == x' = x
                Set(v) == v' = 1
                Init == x = 0 /\\ z = 0
                Original == Init /\\ [][Still /\\ Set(z)]_<<x, z>>
                Spec == Init /\\ ghost = 0 /\\ [][Still /\\ Set(ghost) /\\ UNCHANGED z]_<<x, z, ghost>>
                Invariant == x = 0
                Claim == [][UNCHANGED z]_z
                ====
                """);
        nameOriginal("ghost");

        assertThat(check().out()).contains("ghost/claim  inconclusive", "tlc      pass");
    }

    /** Each original lets y be anything at some point, where the specification with the ghost does not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 0 /\\ y = 0 /\\ [][Still /\\ (N > 2 \\/ y' = y)]_<<x, y>>",
                "x = 0 /\\ [][Still /\\ y' = y]_<<x, y>>",
                "x = 0 /\\ y = 0 /\\ [][Still /\\ y' = y]_x",
                "x = 0 /\\ [][Still \\/ (y = 7 /\\ x' = 7)]_x",
                "[][Still /\\ y' = y]_<<x, y>>",
                "x = 0 /\\ y = 0 /\\ [][TRUE]_<<x, y>>"
            })
    void aVariableThatTheOriginalLeavesFreeIsNoGhost(String original) throws IOException {
        add(new Case("free", "Still == x' = x\nOriginal == " + original, "Still /\\ y' = y", "x = y", ""));
        nameOriginal("free");

        assertThat(check().out()).contains("free/claim  inconclusive", "the prover cannot translate");
    }

    @Test
    void aStepThatIsWrittenOutAgainStillCoversTheOriginal() throws IOException {
        add(new Case(
                "again",
                "Original == x = 0 /\\ y = 0 /\\ [][x' = 1 /\\ y' = 1]_<<x, y>>",
                "x' = 1 /\\ y' = 1",
                "x = y",
                ""));
        nameOriginal("again");

        assertThat(check().out()).contains("again/claim  proved");
    }

    @Test
    void aRemainderGivesNoFalseCounterexample() throws IOException {
        add(new Case("rest", "", "x > 0 => (3 * x) % x = 0"));

        assertThat(check().out()).doesNotContain("A counterexample");
    }

    private void nameOriginal(String system) throws IOException {
        Path ledger = project.resolve("proofs/" + system + "/ledger.yaml");
        Files.writeString(ledger, Files.readString(ledger).replace("Invariant}", "Invariant, original: Original}"));
    }

    private Run check() throws IOException {
        write("lemmata.yaml", "format: 1\n");
        return Run.in(project, "--project", project, "check");
    }

    private void add(Case each) throws IOException {
        write("specs/" + each.name + "/M.tla", """
                ---- MODULE M ----
                EXTENDS Integers
                CONSTANT N
                ASSUME N \\in Nat \\ {0}
                VARIABLES x, y
                %s
                Spec == x = 0 /\\ y = 0 /\\ [][%s]_<<x, y>>
                Invariant == x \\in Int /\\ y \\in Int /\\ x = y
                Claim == %s
                ====
                """.formatted(each.definitions, each.next, each.claim));
        write(
                "models/" + each.name + "/Two.cfg",
                "SPECIFICATION Spec\nINVARIANT Invariant " + (each.claim.startsWith("[]") ? "PROPERTY" : "")
                        + " Claim\nCONSTANTS N = 2 " + each.constants + "\n");
        write("proofs/" + each.name + "/ledger.yaml", """
                format: 1
                models:
                  Two: {module: M}
                claims:
                  - {id: claim, title: t, cite: c, statement: s, proof: p, operator: Claim, models: Two,
                     induction: {model: Two, invariant: Invariant}}
                """);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text);
    }
}
