package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Repeats the commands in a release's {@code runs.txt}, and compares their exit codes, JSON and JUnit XML. */
class ReleasedOutputTest {
    /** Times depend on the machine, and the number of runs on how an engine covers its bounds. The text of a test case in the XML may grow, as JSON may gain fields. */
    private static final Map<String, Differences.Rule> RULES = Map.of(
            "seconds", (released, today) -> true,
            "runs", (released, today) -> today.isNumber() && (released.asLong() > 0) == (today.asLong() > 0),
            "stepsPerSecond", (released, today) -> true,
            "time", (released, today) -> true,
            "#text", (released, today) -> withoutRuns(released).lines().allMatch(withoutRuns(today)::contains));

    @TestFactory
    List<DynamicNode> commandsGiveWhatTheyGave(@TempDir Path temporary) throws IOException {
        List<DynamicNode> releases = new ArrayList<>();
        for (Release release : Release.all()) {
            Path folder = Files.createDirectory(temporary.toRealPath().resolve(release.toString()));
            release.copyProjectInto(folder);
            Stream<DynamicTest> runs = Files.readAllLines(release.file("runs.txt")).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> dynamicTest(line, () -> repeat(release, line, folder)));
            releases.add(dynamicContainer(release.toString(), runs));
        }
        return releases;
    }

    private static void repeat(Release release, String line, Path folder) throws IOException {
        List<String> words = List.of(line.split(" ", -1));
        assumeFalse(
                words.contains("jpf")
                        && !System.getenv().getOrDefault("JPF_HOME", "").isEmpty(),
                "It was recorded without Java PathFinder");
        Run run = Run.of(words.stream()
                .skip(1)
                .map(word -> word.matches("(project|out)(/.*)?") ? folder.resolve(word) : word)
                .toArray());

        assertThat(run.exit()).as("%s%n%s%s", line, run.out(), run.err()).isEqualTo(Integer.parseInt(words.get(0)));
        for (String name :
                words.stream().filter(word -> word.startsWith("out/")).toList()) {
            if (Files.exists(release.file(name))) {
                // The release ran in the folder that had the project, and so printed relative paths.
                String today = Files.readString(folder.resolve(name)).replace(folder + "/", "");
                String released = Files.readString(release.file(name));
                assertThat(Differences.between(parse(name, released), parse(name, today), RULES))
                        .as("%s of %s", name, release)
                        .isEmpty();
            } else {
                assertThat(folder.resolve(name)).doesNotExist();
            }
        }
    }

    private static String withoutRuns(JsonNode text) {
        return text.asText().replaceAll("edges in [\\d,]+ steps", "edges");
    }

    private static JsonNode parse(String name, String text) throws IOException {
        return name.endsWith(".xml")
                ? tree(Jsoup.parse(text, Parser.xmlParser()).child(0))
                : new ObjectMapper().readTree(text);
    }

    /** Attributes are fields, so that there may be new ones. */
    private static JsonNode tree(Element element) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        node.put("#name", element.tagName()).put("#text", element.wholeOwnText().strip());
        element.attributes().forEach(attribute -> node.put(attribute.getKey(), attribute.getValue()));
        if (element.hasAttr("time")) {
            node.put("time", Double.parseDouble(element.attr("time")));
        }
        ArrayNode children = node.putArray("#children");
        element.children().forEach(child -> children.add(tree(child)));
        return node;
    }
}
