package org.lemmata.checker.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.results.sweep.Sweep;
import org.lemmata.checker.internal.results.sweep.Trial;
import org.lemmata.checker.internal.results.sweep.Trial.Fate;

/** What became of generated mutants, for the terminal and as JSON. */
public record SweepOutput(List<Sweep> sweeps) {

    public String text(double seconds) {
        StringBuilder text = new StringBuilder();
        for (Sweep sweep : sweeps) {
            for (Fate fate : List.of(Fate.TIMEOUT, Fate.SURVIVED)) {
                sweep.with(fate)
                        .forEach(trial -> text.append(
                                Text.pad(fate, 10) + trial.file() + ":" + trial.line() + "  " + trial.name() + "\n"));
            }
        }
        text.append(text.isEmpty() ? "" : "\n");
        sweeps.forEach(sweep -> text.append(sweep.system() + ": " + sweep.summary() + "\n"));
        if (count(Fate.UNTRIED) > 0) {
            text.append("The time was up. Run the same command again to go on.\n");
        }
        return text + "(" + sweeps.get(0).tier() + " tier, " + Evidence.seconds(seconds) + ")\n";
    }

    public int count(Fate fate) {
        return sweeps.stream().mapToInt(sweep -> sweep.with(fate).size()).sum();
    }

    public String json() {
        ObjectNode root = Json.root()
                .put("tier", sweeps.get(0).tier().toString())
                .put(
                        "generated",
                        sweeps.stream().mapToInt(sweep -> sweep.trials().size()).sum())
                .put("caught", count(Fate.CAUGHT))
                .put("untried", count(Fate.UNTRIED));
        list(root, "survivors", Fate.SURVIVED);
        list(root, "harmless", Fate.HARMLESS);
        list(root, "timeouts", Fate.TIMEOUT);
        list(root, "errors", Fate.ERROR);
        list(root, "kills", Fate.CAUGHT);
        return Json.text(root);
    }

    private void list(ObjectNode root, String name, Fate fate) {
        ArrayNode list = root.putArray(name);
        for (Sweep sweep : sweeps) {
            for (Trial trial : sweep.with(fate)) {
                ObjectNode entry = list.addObject()
                        .put("system", sweep.system())
                        .put("file", trial.file())
                        .put("line", trial.line())
                        .put("kind", trial.kind())
                        .put("name", trial.name())
                        .put("detail", trial.finding().detail());
                trial.finding().claims().forEach(entry.putArray("claims")::add);
            }
        }
    }
}
