package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.base.input.Location;

class ReportCommandTest extends OnTurnstile {
    private static final String TOUR = "teaching/turnstile/tour.md";

    @Test
    void reportRunsWhatItNeedsOnceAndEveryLinkLeadsSomewhere() throws IOException {
        Run run = report();
        Path front = Path.of(run.out().strip());

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(front).isEqualTo(project.resolve(".lemmata/report/index.html"));
        assertThat(page("index.html").select(".tally").text()).contains("5 holds", "1 sampled", "1 open", "1 caught");
        assertThat(page("index.html").select(".pending").text()).contains("1 mutant");
        assertThat(page("about.turnstile_exclusion.html").text())
                .contains(
                        "At most one process is inside.",
                        "Exclusion ==",
                        "all 5 states",
                        "reached",
                        "turnstile/no-test");
        assertThat(page("tour.turnstile_tour.html").select(".player")).hasSize(2);
        try (Stream<Path> files = Files.list(front.getParent())) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".html")).toList()) {
                for (Element link : Jsoup.parse(file).select("a, link[rel=stylesheet], script[src]")) {
                    String target = (link.attr("href") + link.attr("src")).replaceFirst("#.*", "");
                    assertThat(file.resolveSibling(target))
                            .as(file + ": " + link)
                            .isRegularFile();
                }
            }
        }
        assertThat(report().err()).isEmpty();
    }

    @Test
    void whatDidNotRunOrRanOnOtherSourcesIsPlain() throws IOException {
        assertThat(report("--run", "none").err()).isEmpty();
        assertThat(page("index.html").select(".tally").text())
                .contains("6 not run")
                .doesNotContain("holds");
        assertThat(page("tour.turnstile_tour.html").text()).contains("There is no trace to show here yet");

        run("check", "turnstile/exclusion", "--tier", "full");
        edit(SPEC, "Exclusion ==", "Exclusion  ==");
        report("--run", "none");

        assertThat(page("index.html").select(".tally").text())
                .contains("1 outdated")
                .doesNotContain("holds");
        assertThat(page("about.turnstile_exclusion.html").select("#checks").text())
                .contains("outdated", "changed since: " + SPEC);
        assertThat(page("witness.turnstile_Two_SomeoneInside.html")
                        .select(".notice")
                        .text())
                .contains("outdated");
    }

    @Test
    void runAllTriesAgainWhatWasInconclusive() throws IOException {
        assertThat(run("check", "turnstile/marked", "--heap", "1m").exit()).isEqualTo(3);
        report("--run", "all");

        assertThat(page("index.html").select(".tally").text())
                .contains("5 holds", "2 caught")
                .doesNotContain("inconclusive", "not run");
        assertThat(page("index.html").select(".pending")).isEmpty();
    }

    @Test
    void captionWhoseFactsAreFalseOfItsTraceIsPointedOut() throws IOException {
        edit(
                TOUR,
                "counterexample:turnstile/no-test",
                "counterexample:turnstile/no-test 'facts: false: Exclusion; pc[1] = \"Inside\"'");
        assertThat(report("turnstile").err()).doesNotContain("warning");

        List<String> untrue = List.of(
                "taken = FALSE",
                "taken # TRUE",
                "none # 1",
                "pc[1] # Inside",
                "step: Tak",
                "step: Take, then Take",
                "false: Exclusion");
        edit(TOUR, "taken = TRUE", String.join("; ", untrue));
        assertThat(report("--run", "none").err().lines())
                .containsExactlyElementsOf(untrue.stream()
                        .map(fact -> "warning: " + Location.display(project.resolve(TOUR))
                                + ":5: the caption may no longer fit its trace, of which this is false: " + fact)
                        .toList());
        assertThat(page("tour.turnstile_tour.html").select(".untrue code").eachText())
                .isEqualTo(untrue);
    }

    @Test
    void tourMayHaveSpacesAtTheEndsOfItsLines() throws IOException {
        report("--run", "none");
        String clean = page("tour.turnstile_tour.html").text();
        Files.writeString(
                project.resolve(TOUR), Files.readString(project.resolve(TOUR)).replace("\n", "  \r\n"));

        assertThat(report("--run", "none").exit()).isZero();
        assertThat(page("tour.turnstile_tour.html").text()).isEqualTo(clean);
    }

    @Test
    void brokenClaimHasItsCounterexample() throws IOException {
        edit(SPEC, "await ~taken;", "");
        translate();
        run("check", "turnstile/exclusion");
        report("--run", "none");

        assertThat(page("about.turnstile_exclusion.html").select(".kicker").text())
                .contains("broken");
        assertThat(page("failure.turnstile_Two_Exclusion.html")
                        .select(".player script")
                        .html())
                .contains("\"steps\"");
    }

    @Test
    void onlyTheReportsOwnFilesAreReplaced() throws IOException {
        Path folder = Files.createDirectories(temporary.resolve("site"));
        Path mine = Files.writeString(folder.resolve("index.html"), "mine");
        Run refused = report("--run", "none", "--out", folder);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("is not empty");
        assertThat(mine).hasContent("mine");

        Files.delete(mine);
        report("--run", "none", "--out", folder);
        Path notes = Files.writeString(folder.resolve("notes.html"), "mine");
        edit(LEDGER, "id: fast", "id: quick");
        report("--run", "none", "--out", folder);

        assertThat(notes).hasContent("mine");
        assertThat(folder.resolve("about.turnstile_quick.html")).exists();
        assertThat(folder.resolve("about.turnstile_fast.html")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# The | The | :1: a tour starts with its title",
                "lemmata:turnstile/exclusion | lemmata:turnstile/exclusio | :3: There is no system, claim or mutant",
                "SomeoneInside | Nobody | :5: no claim has the witness turnstile/Nobody",
                "witness: | https://example.org/ | :5: a figure is",
                "edits:turnstile/no-test | edits:turnstile/marked | :7: turnstile/marked is no mutant",
                "taken = TRUE | taken # 1+1 | :5: a fact is",
                "edits:turnstile/no-test | edits:turnstile/no-test 'Fact: taken = TRUE' | :7: facts are about a trace",
                "taken = TRUE | taken | :5: a fact is",
                "![Inside | See ![Inside | :5: a figure needs a paragraph of its own"
            })
    void badTourIsRefusedWithItsLineBeforeAnythingRuns(String text, String edited, String message) throws IOException {
        edit(TOUR, text, edited);
        Run run = report();

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("tour.md" + message).doesNotContain("started");
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(project.resolve(".lemmata/report").resolve(name));
    }
}
