package org.lemmata.checker.internal.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tlc.Tlc;
import org.lemmata.checker.internal.tlc.TlcResult;
import org.lemmata.checker.internal.watch.Footprint;

/** The graphs that lock-step follows. They come from the specification as it is shipped, so mutants share them. */
final class Graphs {
    private final Workspace workspace;
    private final Subject shipped;
    private final Map<Check, Slot> slots = new ConcurrentHashMap<>();

    /** A graph's file, which is whole only if the run passed. */
    record Graph(Path file, TlcResult run, Footprint footprint) {}

    Graphs(Workspace workspace, Subject shipped) {
        this.workspace = workspace;
        this.shipped = shipped;
    }

    Graph of(Check.LockStep check, Limits limits, Consumer<String> progress) {
        Slot slot = slots.computeIfAbsent(check, key -> new Slot());
        synchronized (slot) {
            if (slot.graph == null) {
                Path file = workspace.newFolder().resolve("graph");
                Workspace watched = workspace.watched();
                Tlc tlc = new Tlc(watched, shipped.specification(check.model()), limits, progress);
                slot.graph = new Graph(
                        file, tlc.writeGraph(check.model().config(), check.simulation(), file), watched.footprint());
            }
            return slot.graph;
        }
    }

    private static final class Slot {
        @Nullable
        Graph graph;
    }
}
