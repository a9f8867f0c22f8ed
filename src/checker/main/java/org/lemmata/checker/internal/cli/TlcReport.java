package org.lemmata.checker.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.Searcher;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.Json;
import org.lemmata.checker.internal.output.trace.TraceTable;

/** What the {@code tlc} command shows of its one run, which is no claim's check. */
record TlcReport(TlcResult result, Searcher searcher) {

    void print(PrintWriter out) {
        result.trace().ifPresent(trace -> out.println(TraceTable.render(trace)));
        result.warnings().forEach(warning -> out.println("warning: " + warning));
        String sample = result.outcome() == Outcome.PASS && !result.isClearPass() ? ", but only a sample" : "";
        out.println(result.outcome() + sample + (result.detail().isEmpty() ? "" : ": " + result.detail()));
        out.println(Text.count(result.states(), "distinct state") + " in " + Evidence.seconds(result.seconds()) + "; "
                + result.bounds() + searcher.remark());
    }

    String json() {
        ObjectNode root = Json.root()
                .put("outcome", result.outcome().toString())
                .put("exhaustive", result.isClearPass())
                .put("violated", result.violated().orElse(null))
                .put("states", result.states());
        searcher.fields().forEach(root::putPOJO);
        Json.run(root, result.seconds(), result.bounds(), result.detail(), result.warnings(), result.trace());
        return Json.text(root);
    }
}
