package org.lemmata.checker.internal.engines.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;

/**
 * What came of a request.
 *
 * @param exhaustive whether it passed, and nothing was left out
 * @param robust whether every execution that was found is sequentially consistent
 * @param unseen what makes a pass a sample
 * @param races the intended races that were met
 * @param reason why it is inconclusive, or empty
 */
public record Explored(
        Outcome outcome,
        boolean exhaustive,
        long executions,
        int scenarios,
        String memory,
        String bounds,
        boolean robust,
        List<String> unseen,
        List<String> races,
        String reason,
        Optional<Failure> failure)
        implements Figures {

    /** Why it is not an exhaustive pass. */
    public String detail() {
        if (failure.isPresent()) {
            return failure.get().text();
        }
        return !reason.isEmpty() || unseen.isEmpty() ? reason : "it cannot see " + String.join("; nor ", unseen);
    }

    /** What the JSON has of it, besides what it has of any result. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenarios", scenarios);
        fields.put("memory", memory);
        fields.put("robust", exhaustive && robust && memory.equals(MemoryModel.JAVA.toString()));
        fields.put("unseen", unseen);
        fields.put("races", races);
        failure.ifPresent(found -> fields.put("failure", found));
        return fields;
    }

    /** How far it went. */
    public static String extent(Outcome outcome, boolean exhaustive, long executions, String bounds) {
        return (exhaustive ? "all " : outcome == Outcome.PASS ? "a sample of " : "")
                + Text.count(executions, "execution") + "; " + bounds;
    }
}
