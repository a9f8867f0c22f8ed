package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** All that a user writes in a ledger is read and run, or else named. */
class WholeLedgerTest extends OnTurnstile {
    private static final String OPEN = "title: t, cite: c, statement: s, proof: p, open: why";

    @Test
    void extensionMayHaveAnyCase() throws IOException {
        write("proofs/turnstile/more.YAML", "format: 1\nclaims: {id: more, " + OPEN + "}");
        write("proofs/turnstile/most.Yml", "format: 1\nclaims: {id: most, " + OPEN + "}");

        Run run = run("claims");

        assertThat(run.json().findValuesAsText("id")).contains("turnstile/more", "turnstile/most");
        assertThat(run.json().get("warnings")).isEmpty();
        assertThat(Run.of("claims", "--project", project, "--json", project.resolve("proofs/turnstile/more.YAML"))
                        .err())
                .contains("would be overwritten");
    }

    @Test
    void whatNothingRunsIsNamed() throws IOException {
        edit(LEDGER, "models:\n", "models:\n  Spare: {module: Turnstile}\n");
        edit(LEDGER, "java:\n", "java:\n  spare: {junit: \"demo.Checks#counts\"}\n");
        Files.copy(project.resolve(CONFIG), project.resolve("models/turnstile/Spare.cfg"));
        Files.copy(project.resolve(CONFIG), project.resolve("models/turnstile/Stray.cfg"));
        write("models/turnstile/stray.jpf", "target = demo.Checks");
        write("models/turnstile/Graph.cfg", "SPECIFICATION Spec CONSTANT N = 2 INVARIANT Exclusion");
        write("proofs/turnstile/steps.yaml", """
                format: 1
                models: {Graph: {module: Turnstile}}
                java: {steps: {lockstep: demo.Checks, model: Graph}}
                claims: {id: steps, title: T, cite: C, statement: S, proof: P, java: steps}
                """);
        for (String name :
                List.of("more.yaml.txt", ".more.yaml", "README.md", "ledger.yaml~", ".#ledger.yaml", ".keep")) {
            write("proofs/turnstile/" + name, "");
        }
        String[] warnings = {
            "proofs/turnstile/.more.yaml is not read",
            "proofs/turnstile/more.yaml.txt is not read",
            "no claim cites the model turnstile/Spare",
            "no claim cites the Java check turnstile/spare",
            "no claim cites an operator of turnstile/Graph, so Exclusion is never checked there",
            "no ledger declares models/turnstile/Stray.cfg",
            "no ledger declares models/turnstile/stray.jpf"
        };

        for (Run run : List.of(run("claims"), run("check", "turnstile/fast"))) {
            assertThat(run.exit()).isZero();
            assertThat(run.out()).contains(warnings);
            assertThat(run.json().get("warnings")).hasSize(warnings.length);
        }
        assertThat(report().exit()).isZero();
        assertThat(project.resolve(".lemmata/report/index.html")).content().contains(warnings);
    }

    @Test
    void chainOfUsesMayBeLong() throws IOException {
        int length = 5000;
        write(
                "proofs/turnstile/chain.yaml",
                IntStream.range(0, length)
                        .mapToObj(i -> "  - {id: c%d, uses: %s, %s}\n"
                                .formatted(i, i + 1 < length ? "c" + (i + 1) : "fast", OPEN))
                        .collect(joining("", "format: 1\nclaims:\n", "")));

        assertThat(run("check", "turnstile/fast").json().at("/claims/0/dependents"))
                .hasSize(length);

        edit("proofs/turnstile/chain.yaml", "uses: fast", "uses: c4998");

        assertThat(run("claims").err()).contains("cycle: turnstile/c4998 uses turnstile/c4999 uses turnstile/c4998");
    }

    @Test
    void escapeCodesAreSpeltOut() throws IOException {
        edit(LEDGER, "title: It is fast", "title: \"It is \\e[2K\\u009b1A\\r\\u202efast\"");

        assertThat(run("check", "turnstile/fast").out()).contains("It is \\u001B[2K\\u009B1A\\u000D\\u202Efast");

        edit(LEDGER, "uses: marked", "uses: \"\\e[31m\"");

        assertThat(run("claims").err()).contains("there is no claim turnstile/\\u001B[31m");
    }

    @Test
    void withdrawnErratumResolvesAndAccusesNobody() throws IOException {
        String edit = "cite: line 1, breaks: exclusion, edits: {file: Turnstile.tla, replace: await ~taken;, with: ''}";
        write("proofs/turnstile/errata.yaml", """
                format: 1
                errata:
                  - {id: retracted, withdrawn: The caption has the test., about: No test., %1$s}
                  - {id: slip, kind: typo, about: No test., counterexample: Both enter., repair: Test., %1$s}
                """.formatted(edit));

        Run claims = run("claims");
        assertThat(claims.out()).contains("turnstile/retracted (withdrawn erratum)", "by kind: 1 typo, 1 withdrawn");
        assertThat(claims.json().at("/claims/0/errata")).hasToString("[\"turnstile/slip\"]");
        assertThat(claims.json().at("/claims/0/withdrawnErrata")).hasToString("[\"turnstile/retracted\"]");
        assertThat(claims.json().at("/errataByKind/typo").asInt()).isOne();
        assertThat(explain("turnstile/retracted")).contains("withdrawn erratum", "The caption has the test.");
        assertThat(Run.of("errata", "--project", project).out())
                .contains("| turnstile | 0 | 0 | 0 | 0 | 1 | 1 |", "**Why the paper stands:** The caption");

        Run mutate = run("mutate", "turnstile/retracted");
        assertThat(mutate.exit()).isZero();
        assertThat(mutate.json().at("/mutants/0/type").asText()).isEqualTo("erratum");
        assertThat(mutate.json().at("/mutants/0/withdrawn").asText()).isEqualTo("The caption has the test.");
        assertThat(report().exit()).isZero();
        assertThat(project.resolve(".lemmata/report/index.html")).content().contains("1 typo, 1 withdrawn");
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(project.resolve(file), text);
    }
}
