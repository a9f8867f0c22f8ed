package org.lemmata.harnesses;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the report says of each trace that {@link ToursReport} has. */
class TracesTest {
    private static final Pattern JSON = Pattern.compile("<script type=\"application/json\">(.*?)</script>");

    /** Where the Java of each system is, and for the queues the files of each kind. */
    private static final Map<String, String> OWN_JAVA = Map.of(
            "gme", "structures/gme/",
            "bst", "structures/bst/",
            "rbt-locking", "structures/rbt/(locking/|\\w+\\.java)",
            "rbt-waitfree", "structures/rbt/(waitfree/|\\w+\\.java)",
            "rbt-bottomup", "structures/rbt/bottomup/");

    private static final Map<String, String> OWN_QUEUE = Map.of(
            "lamport", "Lamport",
            "fastforward", "FastForward",
            "batchqueue", "BatchQueue",
            "mcringbuffer", "MCRingBuffer",
            "michael-scott", "MichaelScott",
            "tsigas-zhang", "TsigasZhang",
            "two-nulls", "TwoNulls");

    record Played(String page, JsonNode json) {
        String system() {
            return page.split("[._]", -1)[1];
        }

        List<JsonNode> steps() {
            return json.get("steps").valueStream().skip(1).toList();
        }

        JsonNode initial(String variable) {
            return json.at("/steps/0/changes")
                    .valueStream()
                    .filter(change -> change.get("path").asText().equals(variable))
                    .map(change -> change.get("value"))
                    .findFirst()
                    .orElse(json.path("none"));
        }

        boolean isOnMachine() {
            return !initial("reshaped").isMissingNode();
        }
    }

    static List<Named<Played>> traces() throws IOException {
        List<Named<Played>> traces = new ArrayList<>();
        for (String page : ToursReport.get().pages("witness.", "counterexample.")) {
            Matcher json = JSON.matcher(ToursReport.get().files().get(page));
            assertThat(json.find()).as(page).isTrue();
            traces.add(Named.of(page, new Played(page, new ObjectMapper().readTree(json.group(1)))));
        }
        return traces;
    }

    @Test
    void everyCaptionStatesFactsAndTheyAreTrueOfItsTrace() throws IOException {
        assertThat(ToursReport.get().tours()).allMatch(tour -> tour.untiedCaptions() == 0);
        assertThat(ToursReport.get().pages("tour."))
                .noneMatch(page -> contains(page, "There is no trace to show here yet"));
        assertThat(ToursReport.get().mismatches()).isEmpty();
    }

    private static boolean contains(String page, String text) {
        try {
            return ToursReport.get().files().get(page).contains(text);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @MethodSource("traces")
    void stepShowsItsOwnAlgorithmsCodeOrNone(Played trace) {
        String queue = "/" + OWN_QUEUE.getOrDefault(trace.initial("top").asText(), "(LockBased|Locks|\\w*Lock\\.)");
        String otherLock = trace.initial("top").asText().endsWith("spin") ? "BakeryLock" : "SpinLock";
        assertThat(trace.json().findValuesAsText("place")).noneMatch(place -> place.contains(otherLock));
        boolean isQueue = trace.system().equals("queues");
        for (JsonNode code : trace.json().get("code")) {
            assertThat(code.get("java").findValuesAsText("place"))
                    .allSatisfy(
                            place -> assertThat(place).containsPattern(isQueue ? queue : OWN_JAVA.get(trace.system())));
            assertThat(code.get("spec").findValuesAsText("place"))
                    .allSatisfy(place -> assertThat(place)
                            .containsPattern(isQueue ? queue : "^(specs|models)/(lib|" + trace.system() + ")/"));
        }
    }

    @ParameterizedTest
    @MethodSource("traces")
    void stepOnMachineIsToldInWordsAndHasItsCode(Played trace) {
        for (JsonNode step : trace.isOnMachine() ? trace.steps() : List.<JsonNode>of()) {
            JsonNode spec =
                    trace.json().get("code").get(step.get("code").asText()).get("spec");
            String says = step.path("says").asText();
            boolean returns =
                    step.get("changes").findValuesAsText("path").stream().anyMatch(path -> path.startsWith("script"));
            if (step.get("name").asText().equals("Call")) {
                assertThat(says).matches("calls \\w+\\(.*\\).*");
                assertThat(spec.findValuesAsText("text"))
                        .singleElement()
                        .asString()
                        .startsWith("Begin(");
            } else if (!step.get("changes").isEmpty()) {
                assertThat(says).matches("(reads|writes|increments|compare-and-set \\w+:) \\S+.* (=|:=|to|is) \\S.*");
            }
            assertThat(says.matches(".*\\) returns \\S.*")).as(says).isEqualTo(returns);
            assertThat(says).doesNotContain("returns Null");
        }
    }

    @ParameterizedTest
    @MethodSource("traces")
    void counterexampleEndsWithWhatIsFalseAndSaysWhereTheEditActs(Played trace) {
        JsonNode fault = trace.json().path("fault");
        if (trace.page().startsWith("witness.")) {
            assertThat(fault.isMissingNode()).isTrue();
            return;
        }
        assertThat(fault.path("text").asText()).isNotBlank();
        boolean hasEdits = contains(trace.page(), "class=\"was\"");
        assertThat(!trace.json().findValues("edited").isEmpty()
                        || fault.get("sentences")
                                .toString()
                                .matches(".*(can take each of these steps|closes the loop).*"))
                .as("it is compared with the unedited specification")
                .isEqualTo(hasEdits);
    }
}
