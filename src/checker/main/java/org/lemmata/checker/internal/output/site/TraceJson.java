package org.lemmata.checker.internal.output.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.output.Step;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.output.excerpt.StepSources;

/**
 * A trace for {@code player.js}: each step's changes, and the code of each label. A function, sequence or record is an
 * object, a set is an array, and a string or a model value is a string.
 */
final class TraceJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private TraceJson() {}

    /** The text has no {@code <}, so it cannot end the script element that holds it. */
    static String of(Trace trace, StepSources code) {
        ObjectNode root = NODES.objectNode();
        ArrayNode steps = root.putArray("steps");
        ObjectNode labels = root.putObject("code");
        Map<String, Value> before = Map.of();
        for (Step step : Step.in(trace)) {
            Map<String, Value> after = trace.states().get(step.number() - 1).values();
            ArrayNode changes = steps.addObject()
                    .put("process", step.process())
                    .put("name", step.name())
                    .putArray("changes");
            for (Step.Change change : Step.changes(before, after)) {
                ArrayNode keys = changes.addObject()
                        .put("path", change.path())
                        .<ObjectNode>set("value", json(change.value()))
                        .putArray("keys")
                        .add(change.variable());
                change.keys().forEach(key -> keys.add(key(key)));
            }
            if (step.number() > 1 && !labels.has(step.name())) {
                ObjectNode label = labels.putObject(step.name());
                excerpts(label.putArray("spec"), code.inSpec(step.name()));
                excerpts(label.putArray("java"), code.inJava(step.name()));
            }
            before = after;
        }
        trace.loop().ifPresent(to -> root.put("loop", to));
        return root.toString().replace("<", "\\u003c");
    }

    private static void excerpts(ArrayNode array, List<Excerpt> excerpts) {
        excerpts.forEach(
                excerpt -> array.addObject().put("place", excerpt.place()).put("text", excerpt.text()));
    }

    private static JsonNode json(Value value) {
        if (value instanceof Value.Function function) {
            ObjectNode object = NODES.objectNode();
            function.entries().forEach((key, entry) -> object.set(key(key), json(entry)));
            return object;
        }
        if (value instanceof Value.SetOf set) {
            return NODES.arrayNode()
                    .addAll(set.members().stream().map(TraceJson::json).toList());
        }
        String text = value.toString();
        if (text.equals("TRUE") || text.equals("FALSE")) {
            return NODES.booleanNode(text.equals("TRUE"));
        }
        return text.matches("-?\\d{1,10}") ? NODES.numberNode(Long.parseLong(text)) : NODES.textNode(key(value));
    }

    private static String key(Value key) {
        return key instanceof Value.Atom atom ? atom.unquoted() : key.toString();
    }
}
