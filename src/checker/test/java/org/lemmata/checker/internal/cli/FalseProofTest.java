package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
            new Case("late", "CONSTANT K\nSeven == <<7, 7>>[N]", STILL, "K = 7", "K <- Seven"));

    @Test
    void noneIsProved() throws IOException {
        write("lemmata.yaml", "format: 1\n");
        add(new Case("true", "", "x = y"));
        for (Case each : CASES) {
            add(each);
        }

        Run run = Run.in(project, "--project", project, "check");

        assertThat(run.json().get("claims")).as(run.err()).hasSize(CASES.size() + 1);
        for (JsonNode claim : run.json().get("claims")) {
            boolean isTrue = claim.toString().contains("true/claim");
            assertThat(claim.at("/checks/0/outcome").asText())
                    .as(claim.toString())
                    .isEqualTo("pass");
            assertThat(claim.get("proved").asBoolean()).as(claim.toString()).isEqualTo(isTrue);
        }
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
                "SPECIFICATION Spec\nINVARIANTS Invariant Claim\nCONSTANTS N = 2 " + each.constants + "\n");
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
