package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class ReportInBrowserTest extends InBrowser {
    private static final String COUNTEREXAMPLE = "counterexample.turnstile_no-test_1.html";
    private static final String SCRIPT = "</script><script>window.ran = 1</script><img src=x onerror='window.ran = 1'>";

    @Test
    void linksLeadToAPlayerThatStepsByKeyboard() throws IOException {
        edit(COUNTER, "incrementAndGet();", "incrementAndGet(); // Take");
        run("mutate", "turnstile/no-test");
        write("index.html");
        for (String link :
                List.of("turnstile", "turnstile/exclusion", "turnstile/no-test", "Play the counterexample")) {
            browser.driver().findElement(By.linkText(link)).click();
        }
        assertThat(browser.texts(".lanes thead th")).hasSize(3);
        assertThat(browser.find(".status").getText()).startsWith("Step 1 of 3");

        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.driver().getCurrentUrl()).endsWith(COUNTEREXAMPLE + "#step-2");
        assertThat(browser.find("[aria-current=step]").getText()).contains("2", "Take");
        assertThat(browser.texts(".changes tr")).containsExactly("taken FALSE → TRUE");
        assertThat(browser.texts(".variables .changed th")).containsExactly("pc", "taken");
        assertThat(browser.find(".side-by-side").getText())
                .contains("Take:", "count.incrementAndGet()")
                .doesNotContain("await");

        browser.press(Keys.END);
        assertThat(browser.find(".status").getText()).startsWith("Step 3 of 3");
        browser.find(".lanes a[href='#step-1']").click();
        browser.settle();
        assertThat(browser.find(".status").getText()).startsWith("Step 1 of 3");

        open("index.html", "");
        open(COUNTEREXAMPLE, "#step-2");
        assertThat(browser.find(".status").getText()).startsWith("Step 2 of 3");
    }

    @Test
    void pickingAMutantTellsWhatFailedFromWhatOnlyDependsOnIt() throws IOException {
        edit(LEDGER, "operator: Busy", "uses: exclusion\n    operator: Busy");
        run("mutate", "turnstile/no-test");
        write("system.turnstile.html");

        pick("no-test");
        assertThat(browser.texts("[data-role=failed] .name")).containsExactly("✗ exclusion");
        assertThat(browser.texts("[data-role=dependent] .name")).containsExactly("↳ busy");

        pick("split-increment");
        assertThat(browser.texts("[data-role=failed]")).isEmpty();
        assertThat(browser.texts("[data-role=unseen] .name")).containsExactly("? atomic");
    }

    @Test
    void longTraceFoldsItsQuietStepsAndASystemCanDrawIt() throws IOException {
        Files.writeString(project.resolve(SPEC), """
                ---- MODULE Turnstile ----
                EXTENDS Naturals
                VARIABLES pc, count, done
                Spec == pc = <<"Count">> /\\ count = <<0>> /\\ done = FALSE /\\ [][
                  pc' = pc /\\ count' = <<(count[1] + 1) % 31>> /\\ done' = (count[1] = 29)]_<<pc, count, done>>
                Unfinished == ~done
                ====
                """);
        Files.writeString(project.resolve(CONFIG), "SPECIFICATION Spec INVARIANT Unfinished");
        Files.writeString(project.resolve(LEDGER), """
                format: 1
                models: {Two: {module: Turnstile}}
                claims: {id: c, title: t, cite: c, statement: s, proof: p, operator: Unfinished, models: Two}
                """);
        Files.delete(project.resolve("teaching/turnstile/tour.md"));
        Files.writeString(project.resolve("teaching/turnstile/drawing.js"), """
                Lemmata.draws({shared: ["done"], draw(state) { if (state.done) throw "oops"; return `at ${state.count[1]}`; }});
                """);
        run("check");
        write("failure.turnstile_Two_Unfinished.html");
        assertThat(browser.texts(".lanes tbody tr")).hasSize(4);
        assertThat(browser.texts(".fold button")).containsExactly("28 quiet steps");

        open("failure.turnstile_Two_Unfinished.html", "#step-12");
        browser.settle();
        assertThat(browser.texts(".lanes tbody tr")).hasSize(31);
        assertThat(browser.texts(".drawing")).containsExactly("at 11");

        browser.press(Keys.END);
        assertThat(browser.find(".stage").getText()).contains("The drawing failed: oops", "done TRUE");
    }

    @Test
    void drawingOfTheManualIsDrawn() throws IOException {
        Files.copy(Path.of("test/resources/turnstile-drawing.js"), project.resolve("teaching/turnstile/drawing.js"));
        run("mutate", "turnstile/no-test");
        write(COUNTEREXAMPLE);
        assertThat(browser.texts(".drawing")).containsExactly("free");

        browser.press(Keys.END);
        assertThat(browser.texts(".drawing")).containsExactly("taken");
    }

    @Test
    void markupInTheLedgerTheSourcesAndATourStaysText() throws IOException {
        for (String text : List.of(
                "The turnstile",
                "One at a time <&> \"alone\"",
                "Lemma 1",
                "At most one process is inside.",
                "The flag is tested and set in one step.",
                "The flag is set without being tested.")) {
            edit(LEDGER, text, '"' + SCRIPT + '"');
        }
        edit(SPEC, "Take:", "Take: \\* " + SCRIPT + "\n");
        edit("teaching/turnstile/tour.md", "## Answer", SCRIPT + "\n\n[Go](javascript:alert(1))\n\n## Answer");
        translate();
        run("mutate", "turnstile/no-test");
        write("index.html");

        for (String page : List.of(
                "index.html",
                "system.turnstile.html",
                "about.turnstile_exclusion.html",
                "about.turnstile_no-test.html",
                "tour.turnstile_tour.html",
                COUNTEREXAMPLE)) {
            open(page, page.startsWith("system") ? "#about.turnstile_no-test.html" : "#step-2");

            assertThat(browser.find("main").getText()).as(page).contains(SCRIPT);
            assertThat(browser.driver()
                            .executeScript("return window.ran ?? document.querySelector('img, a[href^=javascript]')"))
                    .as(page)
                    .isNull();
        }
        browser.find("#search").sendKeys("onerror");
        assertThat(browser.find("#found").getText()).contains(SCRIPT);
        assertThat(browser.evaluate("return window.ran ?? document.querySelector('img')"))
                .isEqualTo("null");
    }

    private void pick(String name) {
        browser.find("option[value='about.turnstile_" + name + ".html']").click();
        browser.settle();
    }
}
