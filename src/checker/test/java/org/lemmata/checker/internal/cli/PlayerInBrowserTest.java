package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlayerInBrowserTest extends InBrowser {
    private static final String QUIET = "{\"process\": \"1\", \"name\": \"Spin\", \"changes\": []},";

    /** Of 43 steps. The edit acts in step 22, among quiet ones. */
    private static final String TRACE =
            """
            {"steps": [
              {"process": "", "name": "(initial)", "changes": [
                {"path": "node", "keys": ["node"], "value": {"10": "a", "20": "b"}},
                {"path": "other", "keys": ["other"], "value": 0},
                {"path": "possible", "keys": ["possible"], "value": [1]}]},
              %1$s
              {"process": "1", "name": "Call", "code": "Call add", "says": "reads <b>20</b>.key = 0", "changes": [],
               "access": {"does": "read", "of": 20, "field": "key"}, "edited": "Without the edit it would go on to Put."},
              %1$s
              {"process": "2", "name": "Put", "changes": [{"path": "possible", "keys": ["possible"], "value": []}]}],
             "code": {"Call add": {"spec": [{"place": "A.tla:1", "text": "the code of add"}], "java": []}},
             "fault": {"sentences": ["No order explains it.", "P2 returned true."], "place": "specs/x/Y.tla:12",
                       "text": "possible # {}", "step": 43, "marks": [["node", "20"], ["possible"]]}}
            """.formatted(IntStream.range(0, 20).mapToObj(i -> QUIET).collect(joining()));

    private static final String DRAWING = """
            Lemmata.draws({shared: ["possible"], draw: (state, before, step) => Lemmata.html("p", {},
              `touched ${[10, 20].filter((n) => step.touches(n, "key"))}; marked ${[10, 20].filter((n) => step.isMarked("node", n))}.`)});
            """;

    @Test
    void stepWhereTheEditActsIsToldMarkedAndNeverFolded() throws IOException {
        play();
        assertThat(browser.texts(".fold button")).containsExactly("19 quiet steps", "19 quiet steps");
        assertThat(browser.texts(".lanes .edited a")).containsExactly("✎ Call\nreads <b>20</b>.key = 0");

        browser.find(".to-edit").click();
        assertThat(browser.find(".status").getText())
                .contains("Step 22 of 43", "reads <b>20</b>.key = 0", "Without the edit it would go on to Put.");
        assertThat(browser.find(".side-by-side").getText()).contains("the code of add");
        assertThat(browser.texts(".drawing")).containsExactly("touched 20; marked .");
        assertThat(browser.texts(".fault")).isEmpty();

        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.texts(".status .edited")).isEmpty();
    }

    @Test
    void lastStepSaysWhatWentWrongAndMarksIt() throws IOException {
        play();
        browser.find(".to-fault").click();
        browser.find(".all summary").click();

        assertThat(browser.find(".fault").getText())
                .contains("No order explains it.", "P2 returned true.", "specs/x/Y.tla:12");
        assertThat(browser.texts(".fault pre")).containsExactly("possible # {}");
        assertThat(browser.texts(".variables .at-fault th")).containsExactly("node", "possible");
        assertThat(browser.texts(".variables .entry")).containsExactly("node[20] = b");
        assertThat(browser.texts(".drawing")).containsExactly("touched ; marked 20.");
    }

    @Test
    void onAPhoneTheDrawingStaysInSightOfATappedStep() throws IOException {
        browser.resize(390, 700);
        play();
        browser.find(".to-edit").click();
        browser.evaluate("document.querySelector('.lanes').scrollIntoView({block: 'end'}); scrollBy(0, 120)");
        browser.find(".lanes a[href='#step-22']").click();
        browser.settle();

        assertThat(browser.isInSight(".lanes [aria-current=step]")).isTrue();
        assertThat(browser.isInSight(".drawing p")).isTrue();
        assertThat(browser.evaluate("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
    }

    @Test
    void tourOpensAtTheStartOrAtItsLabelAndKeepsItsKeys() throws IOException {
        edit("teaching/turnstile/tour.md", "SomeoneInside", "SomeoneInside#Take");
        run("check", "turnstile/exclusion", "--tier", "full");
        run("mutate", "turnstile/no-test");
        write("tour.turnstile_tour.html");
        assertThat(browser.find(".status").getText()).startsWith("Step 2 of 2");
        assertThat(browser.texts(".caption-note")).isEmpty();

        browser.find(".answer summary").click();
        assertThat(browser.find(".answer .status").getText()).startsWith("Step 1 of 3");
        assertThat(browser.find(".answer .caption-note").getText()).contains("describes the end");
        browser.find(".answer .to-end").click();
        assertThat(browser.find(".answer .status").getText()).startsWith("Step 3 of 3");

        browser.find(".answer .source summary").click();
        assertThat(browser.texts(".answer .side-by-side > :last-child .one-sided"))
                .containsExactly("This is unedited: the edits are to the specification alone.");
        browser.press(Keys.ARROW_LEFT);
        browser.press(Keys.ARROW_LEFT);
        assertThat(browser.find(".answer .status").getText()).startsWith("Step 1 of 3");
        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.find(".answer .source").getText()).contains("Take:");
    }

    /** Puts a player of {@link #TRACE} in a page of the report, with room to scroll above and below it. */
    private void play() throws IOException {
        Files.writeString(project.resolve("teaching/turnstile/drawing.js"), DRAWING);
        Path page = Path.of(report("--run", "none").out().strip());
        Files.writeString(page, Files.readString(page).replaceFirst("(?s)<main>.*</main>", """
                <main style="padding-block: 200px 900px"><div class="player whole" data-system="turnstile">
                <script type="application/json">%s</script></div></main>
                """.formatted(TRACE)));
        browser.open(page, "");
    }
}
