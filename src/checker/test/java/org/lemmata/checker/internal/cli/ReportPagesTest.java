package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What the report's pages say, apart from what their scripts add. */
class ReportPagesTest extends OnTurnstile {
    private static final String ERRATA = """
            format: 1
            errata:
              - id: slip
                kind: typo
                cite: line 1
                about: The flag is never set.
                counterexample: One enters.
                repair: Set it.
                breaks: busy
                edits: {file: Turnstile.tla, replace: taken := TRUE;, with: skip;}
              - id: untested
                kind: design
                cite: line 1
                about: As in J. Doe's lock, i.e. Figure 1.2, there is no test. So two can enter.
                counterexample: Both enter.
                repair: Test.
                breaks: exclusion
                edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}
              - id: hasty
                kind: proof
                cite: line 1
                about: The proof skips a case.
                counterexample: Both enter.
                repair: Add the case.
                breaks: [marked, exclusion]
                edits: {file: Turnstile.tla, replace: await ~taken;, with: ""}
            """;

    @Test
    void claimThatIsFalseAsPrintedHoldsOnlyAsRepaired() throws IOException {
        write("proofs/turnstile/errata.yaml", ERRATA);
        run("check", "turnstile/exclusion", "turnstile/marked");
        report("--run", "none");
        Document system = page("system.turnstile.html");
        Document claim = page("about.turnstile_exclusion.html");

        assertThat(page("index.html").select(".tally .badge").eachText())
                .contains("✓* 1 holds as repaired", "✓ 1 holds");
        assertThat(page("index.html").select(".key").text()).contains("holds as repaired");
        assertThat(system.select("#map [href*=exclusion] .verdict").text()).isEqualTo("holds as repaired");
        assertThat(system.select("#map [href*=marked] .verdict").text()).isEqualTo("holds");
        assertThat(system.select(".rows li:has([href*=exclusion]) .badge").text())
                .isEqualTo("✓* holds as repaired");
        assertThat(claim.select(".kicker .badge").text()).isEqualTo("✓* holds as repaired");
        assertThat(claim.select("#repairs li a").eachText()).containsExactly("turnstile/untested");
        assertThat(page("about.turnstile_marked.html").select("#repairs")).isEmpty();
        assertThat(page("repaired.html").select("li").eachText())
                .satisfiesExactly(
                        row -> assertThat(row)
                                .contains("holds as repaired turnstile/exclusion", "turnstile/untested")
                                .doesNotContain("hasty"),
                        row -> assertThat(row).contains("not run turnstile/busy", "turnstile/slip"));
    }

    @Test
    void frontPageOpensWithTheErrataAndLeadsToTheirTraces() throws IOException {
        write("proofs/turnstile/errata.yaml", ERRATA);
        edit(LEDGER, "Checks#plan\"}", "Checks#plan\", tier: full}");
        edit(LEDGER, "java: concurrent", "java: [sequential, concurrent]");
        run("mutate", "turnstile/untested");
        report("--run", "none");
        Document front = page("index.html");

        assertThat(front.select("details[open] .sentence").eachText())
                .containsExactly(
                        "As in J. Doe's lock, i.e. Figure 1.2, there is no test.",
                        "The proof skips a case.",
                        "The flag is never set.");
        assertThat(front.select(".errata .play").eachAttr("href"))
                .containsExactly("counterexample.turnstile_untested_1.html");
        assertThat(front.select(".errata .badge").eachText()).containsExactly("✓ caught", "– not run", "– not run");
        assertThat(front.select(".pending").text())
                .contains("4 checks of the quick tier, 2 checks of the full tier, 2 errata, 2 mutants");
        assertThat(front.select(".tally dd:gt(1)").text()).contains("caught").doesNotContain("not run");
    }

    @Test
    void counterexampleStatesWhatFailsAndShowsTheEdits() throws IOException {
        write("proofs/turnstile/lessons.yaml", """
                format: 1
                models: {Unfair: {module: Turnstile}}
                lessons: {id: unfair, cite: P2, about: One can starve., counterexample: Always second., model: Unfair, refutes: Fair}
                """);
        write("models/turnstile/Unfair.cfg", "SPECIFICATION Spec CONSTANT N = 2 PROPERTY Fair");
        run("mutate", "turnstile/no-test", "turnstile/unfair");
        report("--run", "none");

        for (String name : new String[] {"counterexample.turnstile_no-test_1.html", "tour.turnstile_tour.html"}) {
            Element refuted = page(name).expectFirst(".refuted");
            assertThat(refuted.text())
                    .contains("One at a time", "At most one process is inside.", "The Java is unedited");
            assertThat(refuted.select(".edit pre").eachText())
                    .containsExactly("Take: await ~taken; taken := TRUE;", "Take:  taken := TRUE;");
        }
        assertThat(page("counterexample.turnstile_unfair_1.html")
                        .select(".refuted")
                        .text())
                .contains("Fair == \\A p", "One can starve.")
                .doesNotContain("unedited");
    }

    @Test
    void editIsShownInTheLinesOfItsFile() throws IOException {
        edit(COUNTER, "return count", "int unused = 0; // Prepare\n        return count");
        edit(
                LEDGER,
                "replace: return count.incrementAndGet();",
                "replace: 0; // Prepare return count.incrementAndGet()");
        edit(
                LEDGER,
                "\"int next = count.get() + 1; count.set(next); return next;\"",
                "\"1; // Other\\nreturn unused\"");
        edit(LEDGER, "replace: await ~taken;", "replace: await gone;");
        report("--run", "none");
        Document java = page("about.turnstile_split-increment.html");

        assertThat(java.expectFirst(".was pre").wholeText())
                .isEqualTo("int unused = 0; // Prepare\nreturn count.incrementAndGet();");
        assertThat(java.expectFirst(".now pre").wholeText()).isEqualTo("int unused = 1; // Other\nreturn unused;");
        assertThat(java.select(".one-sided").text()).contains("The specification is unedited");
        assertThat(page("about.turnstile_no-test.html").select(".edit").text())
                .contains("does not stand exactly once", "await gone;");
    }

    @Test
    void claimListsAllThatItRestsOnAndAllThatRestsOnIt() throws IOException {
        edit(LEDGER, "operator: Busy", "uses: exclusion\n    operator: Busy");
        report("--run", "none");

        assertThat(page("about.turnstile_busy.html").select("#rests-on a").eachText())
                .containsExactly("turnstile/exclusion", "turnstile/marked");
        assertThat(page("about.turnstile_marked.html")
                        .select("#resting-on-it a")
                        .eachText())
                .containsExactly("turnstile/exclusion", "turnstile/busy");
    }

    @Test
    void checkThatHasNotRunShowsItsBounds() throws IOException {
        report("--run", "none");

        assertThat(page("about.turnstile_exclusion.html").select("#checks").text())
                .contains("not run", "Its bounds: N = 2");
        assertThat(page("about.turnstile_no-test.html").select(".bounds").text())
                .contains("N = 2");
        assertThat(page("about.turnstile_atomic.html").select(".bounds").text()).contains("demo.Checks#plan");
    }

    @Test
    void eachTourLeadsToTheNextFromTheStart() throws IOException {
        write("teaching/turnstile/start.md", "# Start\n");
        write("teaching/turnstile/more.md", "# More\n");
        report("--run", "none");

        assertThat(page("tour.turnstile_start.html").select("[rel=next]").attr("href"))
                .isEqualTo("tour.turnstile_more.html");
        assertThat(page("tour.turnstile_more.html").select("[rel=next]").attr("href"))
                .isEqualTo("tour.turnstile_tour.html");
        assertThat(page("tour.turnstile_tour.html").select("[rel=next]")).isEmpty();
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(project.resolve(file), text);
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(project.resolve(".lemmata/report").resolve(name));
    }
}
