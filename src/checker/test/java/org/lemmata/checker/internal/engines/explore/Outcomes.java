package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lemmata.checker.internal.base.process.LargeStack;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.engines.explore.graph.Client;
import org.lemmata.checker.internal.engines.explore.graph.Event;
import org.lemmata.checker.internal.engines.explore.graph.Graph;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.engines.explore.graph.Observer;
import org.lemmata.checker.internal.engines.explore.graph.Search;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** Counts a scenario's complete executions by their results, with no specification, and with races allowed. */
final class Outcomes implements Observer {
    private final Map<List<String>, Long> counts = new HashMap<>();
    private final Graph graph;
    private final int calls;

    private Outcomes(Graph graph, int calls) {
        this.graph = graph;
        this.calls = calls;
    }

    static Map<List<String>, Long> of(ClassLoader loader, String className, String text, String memory) {
        return LargeStack.call(() -> {
            Subject subject = Subject.read(className, loader);
            Scenario scenario = subject.scenario(text);
            assertThat(scenario.before()).isEmpty();
            Program program = new Program(loader);
            World world = ((World.Returned) World.create(program, subject.creation())).next();
            Graph graph = ScenarioRun.graph(MemoryModel.valueOf(memory.toUpperCase(Locale.ROOT)), world, scenario);
            Outcomes outcomes = new Outcomes(
                    graph, ScenarioRun.parts(scenario).mapToInt(List::size).sum());
            new Search(graph, program, outcomes).run();
            assertThat(program.unseen()).isEmpty();
            return outcomes.counts;
        });
    }

    @Override
    public void completed(boolean mayBeWeak) {
        counts.merge(new Client(graph, calls).results(), 1L, Long::sum);
    }

    @Override
    public void stuck(boolean mayBeWeak) {}

    @Override
    public void raced(Event earlier, Event later) {}

    @Override
    public void failed(int thread, String message) {
        throw new IllegalStateException(message);
    }

    @Override
    public void missed(String cause) {
        throw new IllegalStateException(cause);
    }

    @Override
    public boolean minds(Location location) {
        return false;
    }

    @Override
    public boolean hasSeenEnough() {
        return false;
    }
}
