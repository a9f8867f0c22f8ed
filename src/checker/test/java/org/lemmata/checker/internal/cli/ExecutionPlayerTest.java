package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.browser.Browser;
import org.openqa.selenium.Keys;

/** The report's player of explore's failures. Each report here is made from saved results. */
class ExecutionPlayerTest extends OnProject {
    private static final String CLAIM = "about.mail_unique.html";
    private static final String MUTANT = "about.mail_plain-flag.html";

    ExecutionPlayerTest() {
        super("mail");
    }

    @Test
    void checkThatHasNotRunShowsItsScenarioAndItsClass() throws IOException {
        Document claim = page(CLAIM);

        assertThat(claim.select(".bounds").text()).startsWith("Its bounds: take() / take() : take(); under Java");
        assertThat(claim.select("details pre").text()).contains("public int take()");
        assertThat(claim.select(".execution")).isEmpty();
    }

    @Test
    void brokenClaimHasATableWithItsLinesUntilTheyChange() throws IOException {
        assertThat(run("check").exit()).isEqualTo(1);
        Document claim = page(CLAIM);

        assertThat(claim.select(".execution thead th").eachText())
                .containsExactly("#", "thread 1", "thread 2", "after the threads");
        assertThat(claim.select(".execution .writes code").eachText()).containsOnly("next = mine + 1; // <b>lost</b>");
        assertThat(claim.select(".execution .fault").text()).contains("results, in the table, are wrong");
        assertThat(claim.select("#checks details pre").text()).contains("To run it again");
        assertThat(page(claim.select("#checks .play").attr("href")).select(".execution tbody tr"))
                .hasSameSizeAs(claim.select(".execution tbody tr"));
        Document holding = page("about.mail_delivered.html");
        assertThat(holding.select("#checks").text()).containsPattern("all \\d executions; post\\(\\) / read\\(\\)");
        assertThat(holding.select(".execution")).isEmpty();

        edit("java/mail/Tickets.java", "    private", "    private int more;\n    private");
        Document outdated = page(CLAIM);
        assertThat(outdated.select(".execution .notice").text()).contains("outdated");
        assertThat(outdated.select(".execution .place")).isNotEmpty();
        assertThat(outdated.select(".execution .lanes code")).isEmpty();
    }

    @Test
    void mutantsStaleReadHasItsEditedLineAndNamesTheWriteThatItMisses() throws IOException {
        assertThat(run("mutate").exit()).isZero();
        Document mutant = page(MUTANT);

        Element stale = mutant.expectFirst(".execution tr:has(.remark)");
        Element missed = mutant.select(".execution tbody tr").get(Integer.parseInt(stale.attr("data-others")) - 1);
        assertThat(stale.select("code").text()).isEqualTo("return letter; // <i>edited</i>");
        assertThat(stale.select(".remark").text()).startsWith("stale");
        assertThat(missed.select("code").text()).isEqualTo("letter = 7;");
    }

    @Test
    void browserStepsThroughItAndLinksAStaleReadToItsWrite() throws IOException {
        try (Browser browser = Browser.start()) {
            assertThat(run("mutate").exit()).isZero();
            browser.open(written(MUTANT), "");
            assertThat(browser.find(".status").getText()).startsWith("Step 1 of");
            assertThat(browser.texts(".fault, .linked")).isEmpty();
            assertThat(browser.texts(".variables td")).containsOnly("no step has written it");

            browser.find(".to-remark").click();
            assertThat(browser.find("[aria-current=step]").getText()).contains("reads letter = 0", "stale");
            assertThat(browser.texts(".scene pre")).containsExactly("return letter; // <i>edited</i>");
            assertThat(browser.find(".lanes .linked").getText()).contains("writes letter = 7");
            assertThat(browser.find(".variables .linked td").getText()).startsWith("7 by thread 1");

            browser.find(".to-other").click();
            assertThat(browser.texts(".variables .changed th")).containsExactly("letter");
            browser.press(Keys.END);
            assertThat(browser.find(".fault").getText()).contains("results, in the table, are wrong");

            browser.open(written("counterexample.mail_plain-flag_1.html"), "#step-2");
            browser.press(Keys.ARROW_RIGHT);
            assertThat(browser.find(".status").getText()).startsWith("Step 3 of");
            assertThat(browser.driver().getCurrentUrl()).endsWith("#step-3");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(written(name));
    }

    private Path written(String name) {
        Run run = report("--run", "none");
        assertThat(run.out()).as(run.err()).contains("index.html");
        return project.resolve(".lemmata/report").resolve(name);
    }
}
