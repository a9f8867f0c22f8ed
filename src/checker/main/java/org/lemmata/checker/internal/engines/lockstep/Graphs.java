package org.lemmata.checker.internal.engines.lockstep;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;

/** The graphs that lock-step follows. They come from the specification as it is shipped, so mutants share them. */
final class Graphs {

    private final Map<Check, Slot> slots = new ConcurrentHashMap<>();

    /** A graph's file, which is whole only if the run passed. */
    record Graph(Path file, Searches.Searched search, Footprint footprint) {}

    Graph of(LockStepCheck check, SearchMode mode, JobContext context) {
        Slot slot = slots.computeIfAbsent(check, key -> new Slot());
        synchronized (slot) {
            if (slot.graph == null) {
                Path file = context.workspace().newFolder().resolve("graph");
                Workspace watched = context.workspace().watched();
                Tlc tlc = new Tlc(
                        watched, context.shipped().specification(check.model()), context.limits(), context.progress());
                slot.graph = new Graph(
                        file,
                        new Searches(tlc, mode).writeGraph(check.model().config(), check.simulation(), file),
                        watched.footprint());
            }
            return slot.graph;
        }
    }

    private static final class Slot {
        @Nullable
        Graph graph;
    }
}
