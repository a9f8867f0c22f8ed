package org.lemmata.checker.internal.engines.tlc;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.project.Model;
import tlc2.TLC;

/**
 * What a result was searched by.
 *
 * @param handover why that was TLC alone, although the compiled search was asked for; or empty
 * @param compiledOnly whether the ledger says that TLC cannot finish the model in its tier
 */
public record Searcher(SearchMode mode, String handover, boolean compiledOnly) implements Figures {
    public static final Searcher TLC = of(SearchMode.TLC);

    static Searcher of(SearchMode mode) {
        return new Searcher(mode, "", false);
    }

    static Searcher tlcSince(String reason) {
        return new Searcher(SearchMode.TLC, reason, false);
    }

    /** The same, with what the ledger says of a model. */
    public Searcher on(Model model) {
        return new Searcher(mode, handover, mode == SearchMode.COMPILED && model.isCompiledOnly());
    }

    /** To follow a result's bounds. */
    public String remark() {
        return switch (mode) {
            case COMPILED ->
                compiledOnly ? "; compiled search alone, as TLC cannot finish it in its tier" : "; compiled search";
            case BOTH -> "; compiled search and TLC";
            case TLC -> handover.isEmpty() ? "; by TLC" : "; by TLC, since " + handover;
        };
    }

    /** As fields of JSON. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("search", mode.toString()));
        if (!handover.isEmpty()) {
            fields.put("handover", handover);
        }
        if (compiledOnly) {
            fields.put("compiledOnly", true);
        }
        return fields;
    }
}
