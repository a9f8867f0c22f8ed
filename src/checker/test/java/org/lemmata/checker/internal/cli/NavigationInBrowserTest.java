package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The search, the map, and how results that are no pass look on the way to them. */
class NavigationInBrowserTest extends InBrowser {
    private static final String SYSTEM = "system.turnstile.html";

    @Test
    void searchFindsByNumberTitleAndStatement() throws IOException {
        edit(LEDGER, "cite: Lemma 5", "cite: Lemma 7.1");
        edit(LEDGER, "cite: Lemma 6", "cite: Lemma 17");
        edit(LEDGER, "The flag is clear infinitely often.", "The flag is clear after 7 steps.");
        edit(LEDGER, "id: busy", "id: theorem-2.3");
        write("about.turnstile_marked.html");

        assertThat(search("Lemma 7")).containsExactly("turnstile/fast");
        assertThat(search("lemma7.1")).containsExactly("turnstile/counts");
        assertThat(search("Theorem 2.3")).containsExactly("turnstile/theorem-2.3");
        assertThat(search("given back")).containsExactly("turnstile/released");
        assertThat(search("different numb")).containsExactly("turnstile/atomic");
        assertThat(search("without being tested")).containsExactly("turnstile/no-test");
        assertThat(search("nowhere")).isEmpty();
        assertThat(browser.find("#found").getText()).startsWith("No claim");
        assertThat(search("one at a time")).containsExactly("turnstile/exclusion", "turnstile/tour");

        browser.press(Keys.ARROW_DOWN);
        browser.press(Keys.ARROW_DOWN);
        browser.press(Keys.ENTER);
        browser.settle();
        assertThat(browser.driver().getCurrentUrl()).endsWith("tour.turnstile_tour.html");
    }

    @Test
    void mapMarksAndListsAllThatAClaimRestsOnAndAllThatRestsOnIt() throws IOException {
        edit(LEDGER, "operator: Busy", "uses: exclusion\n    operator: Busy");
        edit(LEDGER, "operator: Released", "uses: busy\n    operator: Released");
        write(SYSTEM);

        browser.find("#map [href*=busy]").click();
        browser.settle();
        assertThat(browser.texts("[data-role=used] .name")).containsExactlyInAnyOrder("↰ exclusion", "↰ marked");
        assertThat(browser.texts("#picked .used button")).containsExactly("exclusion", "marked");

        open(SYSTEM, "#about.turnstile_exclusion.html");
        browser.settle();
        assertThat(browser.texts("[data-role=user] .name")).containsExactlyInAnyOrder("↳ busy", "↳ released");
        assertThat(browser.texts("#picked .user button")).containsExactly("busy", "released");

        browser.find("#map [href*=exclusion]").click();
        browser.settle();
        assertThat(browser.find("h1").getText()).startsWith("One at a time");
    }

    @Test
    void brokenClaimIsBroughtOnScreenAndLeadsToItsCounterexample() throws IOException {
        edit(LEDGER, "uses: marked", "uses: c20");
        edit(
                LEDGER,
                "mutants:",
                IntStream.rangeClosed(1, 20)
                                .mapToObj(i ->
                                        "  - {id: c%d, title: t, cite: c, statement: s, proof: p, open: o, uses: %s}\n"
                                                .formatted(i, i == 1 ? "marked" : "c" + (i - 1)))
                                .collect(joining())
                        + "mutants:");
        browser.resize(390, 700);
        write(SYSTEM);
        assertThat(browser.isInSight("#map [href*=exclusion]")).isFalse();
        open(SYSTEM, "#about.turnstile_no-test.html");
        browser.settle();
        assertThat(browser.isInSight("#map [href*=exclusion]")).isTrue();

        edit(SPEC, "await ~taken;", "");
        translate();
        run("check", "turnstile/exclusion");
        write("index.html");
        assertThat(browser.texts(".tally .bad")).contains("✗ 1 broken");
        open(SYSTEM, "");
        assertThat(browser.isInSight("#map [href*=exclusion]")).isTrue();
        assertShownAs("exclusion", "✗", "broken");

        browser.find("#checks .play").click();
        browser.press(Keys.END);
        assertThat(browser.find(".refuted").getText()).contains("At most one process is inside.");
        assertThat(browser.find(".status").getText()).startsWith("Step 3 of 3");
    }

    @Test
    void outdatedResultIsNoPassAndItsTraceStillPlays() throws IOException {
        run("check", "turnstile/exclusion", "--tier", "full");
        edit(SPEC, "Exclusion ==", "Exclusion  ==");
        write(SYSTEM);
        assertShownAs("exclusion", "↻", "outdated");

        browser.find("#witnesses .play").click();
        browser.press(Keys.END);
        assertThat(browser.find(".player .notice").getText()).contains("outdated", "changed since: " + SPEC);
        assertThat(browser.find(".status").getText()).startsWith("Step 2 of 2");
    }

    @Test
    void inconclusiveResultIsNoPass() throws IOException {
        assertThat(run("check", "turnstile/marked", "--heap", "1m").exit()).isEqualTo(3);
        write(SYSTEM);

        assertShownAs("marked", "?", "inconclusive");
        assertThat(browser.find("#checks pre").getText()).isNotBlank();
    }

    @Test
    void pictureIsShownAndRunsNoScript() throws IOException {
        Files.writeString(project.resolve("teaching/turnstile/picture.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg" width="123" height="45"><script>top.ran = 1</script></svg>
                """);
        write("index.html");

        assertThat(browser.evaluate("return [document.querySelector('.card img').naturalWidth, window.ran]"))
                .isEqualTo("[123, null]");
    }

    /** In the map that is open, in the search, and on the claim's page, where this ends. */
    private void assertShownAs(String claim, String sign, String word) {
        assertThat(browser.texts("#map [href*=" + claim + "] :is(.sign, .verdict)"))
                .containsExactly(sign, word);
        search("turnstile/" + claim);
        assertThat(browser.find("#found .badge").getText()).isEqualTo(sign + " " + word);
        browser.find("#found a").click();
        assertThat(browser.texts(".kicker .badge")).containsExactly(sign + " " + word);
    }

    private List<String> search(String words) {
        browser.find("#search").clear();
        browser.find("#search").sendKeys(words);
        return browser.texts("#found b");
    }
}
