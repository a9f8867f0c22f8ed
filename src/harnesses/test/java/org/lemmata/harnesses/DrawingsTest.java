package org.lemmata.harnesses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.lemmata.checker.browser.Browser;

/** This project's own drawings, in a browser, on the traces that its tours play. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DrawingsTest {
    /** Returns how many steps were drawn, of how many. */
    private static final String PLAY = """
            const drawn = [];
            const status = document.querySelector(".status a").textContent;
            for (let step = 0; step < Number(status.split(" of ")[1]); step++) {
              const picture = document.querySelector(".drawing");
              drawn.push(picture?.querySelector("svg text") && !/undefined|NaN|\\[object/.test(picture.innerHTML));
              document.querySelector("[aria-label='Next step']").click();
            }
            return [drawn.filter(Boolean).length, drawn.length];
            """;

    /** Gives a script the page's trace, its states, and a way to draw any of them with any third argument. */
    private static final String DRAW = """
            const root = document.querySelector(".player");
            const trace = JSON.parse(root.querySelector("script").textContent);
            const { states } = new Stage({ trace });
            const draw = (i, { state = states[i], access, marks = [] } = {}) =>
              Lemmata.drawings.get(root.dataset.system).draw(state, states[Math.max(0, i - 1)], Stage.event({ ...trace.steps[i], access }, marks));
            const accessOf = (i) => states[i - 1]?.stack?.[trace.steps[i].process][1];
            const inPicture = (drawn, selector) => [...drawn.querySelectorAll(`[role=img] ${selector}`)];
            const last = states.length - 1;
            """;

    private Browser browser;
    private Path front;
    private List<String> traces;

    @BeforeAll
    void start() throws IOException {
        browser = Browser.start();
        front = ToursReport.get().front();
        traces = ToursReport.get().pages("witness.");
    }

    @AfterEach
    void noScriptThrew() {
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void everyStepOfEveryTraceIsDrawn() throws IOException {
        assertThat(front).content().containsPattern("Start here: <a [^>]*>Lamport");
        for (String trace : ToursReport.get().pages("witness.", "counterexample.")) {
            if (!ToursReport.get().files().get(trace).contains("\"path\":\"node\"")) {
                continue; // A model of histories alone has no heap to draw.
            }
            browser.open(front.resolveSibling(trace), "");
            List<?> counts = (List<?>) browser.driver().executeScript(PLAY);

            assertThat(counts.get(0)).as(trace).isEqualTo(counts.get(1)).isNotEqualTo(0L);
        }
    }

    @Test
    void everyDrawingMarksWhatIsAtFaultAndHasThatInItsKey() {
        assertThat(onEach("", """
                const marks = [["anchor"], ...Object.keys(states[last].node).map((name) => ["node", name])];
                const marked = (drawn) => [inPicture(drawn, "rect.at-fault").length > 0, drawn.querySelector(".legend .at-fault") !== null];
                return [[], marks, [["node"]]].map((each) => marked(draw(last, { marks: each }))).join(" ");
                """)).containsOnly("false,false true,true true,true");
    }

    @Test
    void everyDrawingOfAMachineMarksWhatAStepTouches() {
        assertThat(onEach("", """
                if (!states[0].stack) return "no machine";
                const touched = (access) => states.some((_, i) => inPicture(draw(i, { access: access(i) }), ".touched").length > 0);
                return [touched(() => undefined), touched(accessOf)].join();
                """)).containsOnly("false,true", "no machine");
    }

    @Test
    void headAndTailAreMarkedJustWhenTheyAreTouched() {
        String marked = """
                const marked = (drawn) => inPicture(drawn, ".pointer:has(.touched)").map((end) => end.textContent.replace("▴ ", ""));
                """;
        assertThat(onEach("queues", marked + """
                const pairs = states.map((_, i) => `${accessOf(i)?.of === "queue" ? accessOf(i).field : ""}:${marked(draw(i, { access: accessOf(i) }))}`);
                return [...new Set(pairs)].sort().join(" ");
                """)).containsOnly(": head:head tail:tail");
        assertThat(onEach("gme", marked + """
                return ["ReadHead", "TestOpen"].map((name) => marked(draw(trace.steps.findIndex((step) => step.name === name)))).join(":");
                """)).containsOnly("head:");
    }

    @Test
    void resultOfNullIsShown() {
        assertThat(onEach("", """
                if (!states[0].stack) return "no machine";
                const none = root.dataset.system === "rbt-waitfree" ? 0 : "Null";
                const state = { ...states[0], result: { ...states[0].result, 1: { 1: none } } };
                return [states[0], state].map((each) => /P1 returned null/.test(draw(0, { state: each }).textContent)).join();
                """)).containsOnly("false,true", "no machine");
    }

    @Test
    void windowsHaveTheirAnchorAndGuardianLabelled() {
        String labels = """
                const keyOf = (role, drawn = draw(last)) =>
                  inPicture(drawn, ".node").filter((node) => node.textContent.includes(role)).map((node) => node.querySelector("text").textContent);
                """;
        assertThat(onEach("rbt-locking_", labels + """
                const frame = Object.values(states[last].stack ?? {}).flatMap(Object.values).find(({ at }) => at === "ReadAnchor");
                if (!frame) {
                  const { tree, op } = states[0];
                  const child = op.key <= tree.key ? tree.left : tree.right;
                  const drawn = draw(0, { state: { ...states[0], anchor: child.name } });
                  return [keyOf("guardian", drawn)[0] === String(tree.key), keyOf("anchor", drawn)[0] === String(child.key)].join();
                }
                const [guardian, anchor] = [frame.v.guardian, states[last].node[frame.of][frame.field]].map((link) => String(link.data));
                return [keyOf("guardian").includes(guardian), keyOf("anchor").includes(anchor)].join();
                """)).containsExactlyInAnyOrder("true,true", "true,true");
        assertThat(onEach("rbt-waitfree", labels + "return keyOf('anchor').length > 0;"))
                .containsOnly("true");
    }

    @Test
    void redAndBlackNodesAreAsInTheKeyOnALightPageAndADarkOne() {
        for (String scheme : List.of("dark", "light")) {
            browser.prefer(scheme);
            assertThat(onEach("rbt-", """
                    const drawn = states.map((_, i) => draw(i)).find((each) => inPicture(each, ".red").length > 0);
                    if (!drawn) return "all black";
                    document.querySelector(".drawing").replaceChildren(drawn);
                    const fill = (element) => getComputedStyle(element).fill;
                    const seen = (colour) => {
                      const sample = drawn.querySelector(`.legend .${colour}`);
                      const [r, g, b] = fill(sample).match(/\\d+/g).map(Number);
                      const looks = Math.max(r, g, b) < 20 ? "black" : r > 150 && Math.max(g, b) < 80 ? "red" : fill(sample);
                      const agree = inPicture(drawn, `.${colour}`).every((node) => fill(node) === fill(sample));
                      return `${sample.closest("span").textContent} is ${looks}, ${agree}`;
                    };
                    return [matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light", seen("red"), seen("black")].join("; ");
                    """))
                    .filteredOn(seen -> !seen.equals("all black"))
                    .containsOnly(scheme + "; a red node is red, true; a black node is black, true");
        }
    }

    /** What a script returns on the page of each witness whose name starts so. */
    private List<String> onEach(String start, String script) {
        List<String> results = new ArrayList<>();
        for (String trace : traces) {
            if (trace.startsWith("witness." + start)) {
                browser.open(front.resolveSibling(trace), "");
                results.add(browser.evaluate(DRAW + script));
            }
        }
        return results;
    }
}
