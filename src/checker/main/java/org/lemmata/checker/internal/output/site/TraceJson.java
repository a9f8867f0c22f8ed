package org.lemmata.checker.internal.output.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.output.excerpt.Excerpt;
import org.lemmata.checker.internal.output.excerpt.StepSources;
import org.lemmata.checker.internal.output.trace.Conclusion;
import org.lemmata.checker.internal.output.trace.Step;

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
            String key = step.name() + step.operation().map(" "::concat).orElse("");
            ArrayNode changes = tell(step, steps.addObject().put("code", key)).putArray("changes");
            for (Step.Change change : Step.changes(before, after)) {
                ArrayNode keys = changes.addObject()
                        .put("path", change.path())
                        .<ObjectNode>set("value", json(change.value()))
                        .putArray("keys")
                        .add(change.variable());
                change.keys().forEach(part -> keys.add(key(part)));
            }
            if (step.number() > 1 && !labels.has(key)) {
                ObjectNode label = labels.putObject(key);
                excerpts(label.putArray("spec"), code.inSpec(step));
                excerpts(label.putArray("java"), code.inJava(step));
            }
            before = after;
        }
        trace.loop().ifPresent(to -> root.put("loop", to));
        Conclusion.of(trace).ifPresent(conclusion -> tell(conclusion, root.putObject("fault")));
        return root.toString().replace("<", "\\u003c");
    }

    private static ObjectNode tell(Step step, ObjectNode node) {
        node.put("process", step.process()).put("name", step.name());
        if (!step.says().isEmpty()) {
            node.put("says", step.says());
        }
        step.edited().ifPresent(how -> node.put("edited", how));
        step.access()
                .ifPresent(access -> node.putObject("access")
                        .put("does", access.does())
                        .<ObjectNode>set("of", json(access.of()))
                        .set("field", json(access.field())));
        return node;
    }

    private static void tell(Conclusion conclusion, ObjectNode node) {
        conclusion.sentences().forEach(node.putArray("sentences").add(conclusion.heading())::add);
        node.put("place", conclusion.fault().place())
                .put("text", conclusion.fault().text())
                .put("step", conclusion.fault().step());
        ArrayNode marks = node.putArray("marks");
        for (List<String> mark : conclusion.fault().marks()) {
            mark.stream().map(part -> key(Value.parseOrText(part))).forEach(marks.addArray()::add);
        }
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
