package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplainCommandTest extends OnTurnstile {

    @Test
    void claimIsShownWithItsSourcesAndItsLastResults() throws IOException {
        assertThat(explain("turnstile/exclusion"))
                .contains("(not run)", "not run: turnstile/Two, Exclusion (quick tier)");
        run("check", "turnstile/exclusion", "turnstile/marked");

        assertThat(explain("turnstile/exclusion"))
                .contains(
                        "(holds)",
                        "The turnstile, Lemma 1",
                        "At most one process is inside.",
                        "The flag is tested and set in one step.",
                        "Exclusion ==",
                        "all 5 states",
                        "not run: turnstile/Two, SomeoneInside (full tier)",
                        "turnstile/no-test (mutant, not run)");
        assertThat(explain("turnstile/counts"))
                .contains("java/demo/Checks.java:", "assertEquals(1, new Counter().pass());");
        assertThat(explain("turnstile"))
                .containsPattern("turnstile/fast +open")
                .containsPattern("turnstile/marked +holds");
    }

    @Test
    void mutantIsSeenToFailOnlyOnceItHasRun() throws IOException {
        assertThat(explain("turnstile/no-test"))
                .contains("- Take: await ~taken; taken := TRUE;", "Expected to fail")
                .doesNotContain("Seen to fail");
        String table = run("mutate", "turnstile/no-test").out().replaceAll("(?s).*(#  process.*?)\n\n.*", "$1");

        assertThat(table).startsWith("#  process");
        assertThat(explain("turnstile/no-test")).contains("(caught)", "Seen to fail\n  turnstile/exclusion", table);

        edit(LEDGER, "replace: await ~taken;, with: \"\"", "replace: await ~taken;, with: skip;");
        assertThat(explain("turnstile/no-test"))
                .contains("(outdated)", "its entry in the ledger")
                .doesNotContain("Seen to fail");
    }

    @Test
    void wrongIdGetsItsNearMatches() {
        Map.of(
                        "turnstile/exclsuion", "did you mean turnstile/exclusion?",
                        "Exclusion", "did you mean turnstile/exclusion?",
                        "turnstyle", "did you mean turnstile",
                        "split", "did you mean turnstile/split-increment?",
                        "zzzzzzzz", "'lemmata claims' lists them")
                .forEach((id, hint) -> {
                    Run run = Run.of("explain", id, "--project", project);
                    assertThat(run.exit()).isEqualTo(2);
                    assertThat(run.err()).contains(hint);
                });
    }

    @Test
    void errataAreMarkdownInWhichTheLedgersTextStaysText() throws IOException {
        edit(LEDGER, "mutants:", """
                errata:
                  - {id: slip, kind: typo, cite: line 3, about: "<b>*x*</b>", counterexample: Both enter., repair: Test it.,
                     breaks: exclusion, edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}}
                mutants:""");

        assertThat(Run.of("errata", "--project", project).out())
                .contains(
                        "### turnstile/slip",
                        "**Where:** line 3 (typo)",
                        "\\<b\\>\\*x\\*\\</b\\>",
                        "(Lemma 1)",
                        "Test it.")
                .doesNotContain("no-test");
    }
}
