package org.lemmata.checker.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Where a JSON value differs from a released one, other than by having more fields. */
final class Differences {
    /** Whether today's value, the second, will do for the released one. */
    interface Rule extends BiPredicate<JsonNode, JsonNode> {}

    private final Map<String, Rule> rules;
    private final List<String> found = new ArrayList<>();

    private Differences(Map<String, Rule> rules) {
        this.rules = rules;
    }

    /** Every field must keep its type, and its value too unless there is a rule under its name. */
    static List<String> between(JsonNode released, JsonNode today, Map<String, Rule> rules) {
        Differences differences = new Differences(rules);
        differences.compare("", released, today, JsonNode::equals);
        return differences.found;
    }

    private void compare(String path, JsonNode released, JsonNode today, Rule rule) {
        if (today.isMissingNode()) {
            found.add(path + " is missing");
        } else if (!sameShape(released, today) || (released.isValueNode() && !rule.test(released, today))) {
            found.add(path + " was " + released + ", and is " + today);
        } else if (released.isArray()) {
            for (int i = 0; i < released.size(); i++) {
                compare(path + "/" + i, released.get(i), today.get(i), rule);
            }
        } else {
            released.forEachEntry((name, value) ->
                    compare(path + "/" + name, value, today.path(name), rules.getOrDefault(name, JsonNode::equals)));
        }
    }

    private static boolean sameShape(JsonNode released, JsonNode today) {
        return released.getNodeType() == today.getNodeType()
                && released.isIntegralNumber() == today.isIntegralNumber()
                && (!released.isArray() || released.size() == today.size());
    }
}
