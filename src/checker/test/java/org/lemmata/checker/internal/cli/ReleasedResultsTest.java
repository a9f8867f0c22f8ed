package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The results that a release saved open whole, though they may be shown as outdated. What they hold is known from the
 * JSON that the release wrote for the same results. The words around it are free to change.
 */
class ReleasedResultsTest {
    @TempDir
    Path temporary;

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void explainShowsEachResultAndCounterexample(Release release) throws IOException {
        Path project = restore(release);
        for (Entry entry : Entry.in(release)) {
            String text = succeed("explain", entry.id(), "--project", project).out();
            // A long step of a trace goes on in the next line, under its last column.
            List<String> lines = text.replaceAll("\\R {20,}", " ").lines().toList();

            entry.assertMessagesAreIn(text);
            for (JsonNode result : entry.results()) {
                List<String> parts = extent(result);
                parts.add(literal(result.get("engine")) + " +" + literal(result.get("outcome")));
                parts.add(Pattern.quote(result.get("subject").asText().replaceFirst(".*[#.]", "")));
                assertOneHasAll(lines, parts);
                if (!result.get("witness").asBoolean()) {
                    assertHasTrace(lines, result);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void reportShowsEachResultAndPlaysEachTrace(Release release) throws IOException {
        Path site = temporary.resolve("site");
        succeed("report", "--project", restore(release), "--run", "none", "--out", site);

        for (Entry entry : Entry.in(release)) {
            Document page = Jsoup.parse(site.resolve("about." + entry.id().replace('/', '_') + ".html"));
            entry.assertMessagesAreIn(page.text());
            for (JsonNode result : entry.results()) {
                List<String> parts = extent(result);
                if (entry.isClaim()) {
                    parts.add(literal(result.get("outcome")));
                }
                assertOneHasAll(page.select("li, tr").eachText(), parts);
            }
            assertThat(page.select("a.play"))
                    .as("the traces of %s", entry.id())
                    .hasSameSizeAs(entry.results().stream()
                            .filter(result -> result.has("trace"))
                            .toList());
        }
        for (Path trace : Release.list(release.file("saved/traces"))) {
            String name = trace.getFileName().toString().replace(".json", ".html");
            String played = Jsoup.parse(site.resolve(name))
                    .expectFirst("script[type=application/json]")
                    .data();
            JsonNode saved = ((ObjectNode) Release.json(trace)).retain("steps", "loop");

            assertThat(Differences.between(saved, new ObjectMapper().readTree(played), Map.of()))
                    .as(name)
                    .isEmpty();
        }
    }

    /** Git ignores {@code .lemmata}, so the results are kept beside the project. */
    private Path restore(Release release) throws IOException {
        Path project = release.copyProjectInto(temporary);
        Path kept = Files.createDirectory(project.resolve(".lemmata"));
        OnProject.copy(release.file("saved/results"), kept.resolve("results"));
        return project;
    }

    private static Run succeed(Object... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("counts as not run");
        return run;
    }

    /** Patterns for a result's bounds and figures. Of a result with a trace, only the trace's length is shown. */
    private static List<String> extent(JsonNode result) {
        List<String> parts = new ArrayList<>(List.of(literal(result.get("bounds"))));
        LongStream figures = result.has("trace")
                ? LongStream.of(result.get("trace").size())
                : Stream.of(result.has("runs") ? "runs" : "states", "edges", "covered")
                        .mapToLong(name -> result.path(name).asLong());
        figures.filter(figure -> figure > 0)
                .forEach(figure -> parts.add(String.format(Locale.ROOT, "\\b%,d [a-z]", figure)));
        return parts;
    }

    private static void assertHasTrace(List<String> lines, JsonNode result) {
        int number = 0;
        for (JsonNode step : result.path("trace")) {
            List<String> parts = new ArrayList<>();
            parts.add("^ *%d +%s +%s".formatted(++number, literal(step.get("process")), literal(step.get("step"))));
            step.get("changes")
                    .forEachEntry((path, value) -> parts.add(Pattern.quote(path) + " = .*" + literal(value)));
            assertOneHasAll(lines, parts);
        }
        if (result.has("loop")) {
            assertOneHasAll(lines, List.of("back", "step " + result.get("loop") + "\\b"));
        }
    }

    private static void assertOneHasAll(List<String> rows, List<String> patterns) {
        assertThat(rows)
                .as("a row with %s", patterns)
                .anyMatch(row -> patterns.stream()
                        .allMatch(
                                pattern -> Pattern.compile(pattern).matcher(row).find()));
    }

    private static String literal(JsonNode value) {
        return Pattern.quote(value.asText());
    }

    /** A claim with the results of its checks, or a mutant with those of its findings. */
    private record Entry(String id, boolean isClaim, List<JsonNode> results, String error) {

        static List<Entry> in(Release release) throws IOException {
            List<Entry> entries = new ArrayList<>();
            for (JsonNode claim : Release.json(release.file("saved/check.json")).get("claims")) {
                entries.add(new Entry(
                        claim.get("id").asText(),
                        true,
                        claim.get("checks").valueStream().toList(),
                        ""));
            }
            for (JsonNode mutant :
                    Release.json(release.file("saved/mutate.json")).get("mutants")) {
                entries.add(new Entry(
                        mutant.get("id").asText(),
                        false,
                        mutant.findValues("check"),
                        mutant.path("error").asText()));
            }
            return entries;
        }

        void assertMessagesAreIn(String text) {
            assertThat(text).as(id).containsIgnoringWhitespaces(error);
            for (JsonNode result : results) {
                result.get("warnings")
                        .forEach(warning -> assertThat(text).containsIgnoringWhitespaces(warning.asText()));
                if (Set.of("fail", "inconclusive")
                        .contains(result.get("outcome").asText())) {
                    assertThat(text)
                            .containsIgnoringWhitespaces(result.get("detail").asText());
                }
            }
        }
    }
}
