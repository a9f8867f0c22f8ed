package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.tlc.Searcher;

/**
 * How far a lock-step run got.
 *
 * @param states TLC's distinct states; 0 if it gave behaviours and not a whole graph
 * @param covered how many of the edges were taken
 * @param steps how many steps the Java took, with those that only led to a new edge
 * @param seconds of those steps alone
 * @param sources the algorithm's files
 * @param unreached the algorithm's lines and branches that no path reached
 * @param withinSteps the other sources whose accesses ran within steps
 * @param notCompared the specification's variables, and fields of nodes, that the harness leaves out; null in a saved
 *     result that does not say
 * @param joined the uses of locks that were no steps of their own, each with what it was joined to
 * @param assumes what the harness asks to be taken for granted
 * @param graph what found the graph; null if there was none, or a saved result does not say
 */
public record LockStepFigures(
        long states,
        long edges,
        long covered,
        long steps,
        double seconds,
        List<String> sources,
        List<String> unreached,
        List<String> withinSteps,
        @Nullable List<String> notCompared,
        List<String> joined,
        List<String> assumes,
        @Nullable Searcher graph)
        implements Figures {

    static LockStepFigures read(JsonNode saved) {
        return new LockStepFigures(
                saved.required("states").asLong(),
                saved.required("edges").asLong(),
                saved.required("covered").asLong(),
                saved.required("steps").asLong(),
                saved.required("seconds").asDouble(),
                texts(saved.required("sources")),
                texts(saved.required("unreached")),
                texts(saved.required("withinSteps")),
                saved.hasNonNull("notCompared") ? texts(saved.get("notCompared")) : null,
                texts(saved.path("joined")),
                texts(saved.path("assumes")),
                saved.hasNonNull("graph") ? Output.JSON.convertValue(saved.get("graph"), Searcher.class) : null);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    /** Those for a claim that it carries, which reads these of the variables that were not compared, and assumes more. */
    LockStepFigures carrying(List<String> unseen, List<String> more) {
        List<String> assumed = Stream.concat(assumes.stream(), more.stream()).toList();
        return new LockStepFigures(
                states,
                edges,
                covered,
                steps,
                seconds,
                sources,
                unreached,
                withinSteps,
                unseen,
                joined,
                assumed,
                graph);
    }

    /** In words, before and after the bounds. */
    String around(String bounds) {
        return String.format(Locale.ROOT, "%,d of %,d edges in %,d steps; ", covered, edges, steps)
                + bounds
                + listed("not compared", requireNonNullElse(notCompared, List.of()))
                + listed("within steps", withinSteps)
                + listed("in one step", joined)
                + listed("assumes", assumes)
                + (graph == null ? "" : graph.remark());
    }

    private static String listed(String heading, List<String> names) {
        return names.isEmpty() ? "" : "; " + heading + ": " + String.join(", ", names);
    }

    void addTo(Map<String, Object> fields) {
        fields.put("states", states);
        fields.put("edges", edges);
        fields.put("covered", covered);
        fields.put("stepsPerSecond", Math.round(steps / seconds));
        fields.put("unreached", unreached);
        fields.put("withinSteps", withinSteps);
        if (notCompared != null) {
            fields.put("notCompared", notCompared);
        }
        if (!joined.isEmpty()) {
            fields.put("joined", joined);
        }
        if (!assumes.isEmpty()) {
            fields.put("assumes", assumes);
        }
        if (graph != null) {
            fields.putAll(graph.fields());
        }
    }
}
