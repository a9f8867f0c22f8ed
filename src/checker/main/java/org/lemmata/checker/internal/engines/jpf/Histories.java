package org.lemmata.checker.internal.engines.jpf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.engines.tlc.sequential.History;
import org.lemmata.checker.internal.engines.tlc.sequential.Reply;

/** Reads what {@link RecordedRun} reports. */
final class Histories {
    private Histories() {}

    static List<History> in(String output) throws JsonProcessingException {
        List<History> histories = new ArrayList<>();
        for (String line : Remark.HISTORY.in(output)) {
            List<List<History.Timed>> parts = Output.JSON
                    .readTree(line)
                    .valueStream()
                    .map(part -> part.valueStream().map(Histories::timed).toList())
                    .toList();
            histories.add(new History(
                    replies(parts.get(0)), parts.subList(1, parts.size() - 1), replies(parts.get(parts.size() - 1))));
        }
        return histories;
    }

    private static List<Reply> replies(List<History.Timed> part) {
        return part.stream().map(History.Timed::reply).toList();
    }

    private static History.Timed timed(JsonNode call) {
        JsonNode reply = call.get(0);
        return new History.Timed(
                reply.has("throws")
                        ? new Reply.Raised(String.valueOf(value(reply.get("throws"))))
                        : reply.has("returns") ? new Reply.Returned(value(reply.get("returns"))) : new Reply.Done(),
                call.get(1).valueStream().map(JsonNode::asInt).toList());
    }

    private static @Nullable Object value(JsonNode json) {
        if (json.isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            json.forEach(item -> items.add(value(item)));
            return items;
        } else if (json.has("text")) {
            return json.get("text")
                    .valueStream()
                    .map(code -> Character.toString(code.asInt()))
                    .collect(joining());
        } else if (json.has("set")) {
            return new LinkedHashSet<>((List<?>) requireNonNull(value(json.get("set"))));
        } else if (json.has("map")) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            json.get("map").forEach(entry -> entries.put(value(entry.get("key")), value(entry.get("value"))));
            return entries;
        } else if (json.isObject()) {
            return new Reply.Unlike(json.has("other") ? String.valueOf(value(json.get("other"))) : "Map.Entry");
        }
        return json.isNull() ? null : json.isBoolean() ? (Object) json.asBoolean() : (Object) json.asLong();
    }
}
