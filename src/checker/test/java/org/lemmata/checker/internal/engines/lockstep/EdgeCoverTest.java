package org.lemmata.checker.internal.engines.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;

class EdgeCoverTest {
    /** Random walks over a few states make graphs with cycles, several initial states and dead ends. */
    @Test
    void takesEveryEdgeOfRandomGraphsAndTellsTheRepeats(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int states = 2 + random.nextInt(60);
            try (GraphWriter writer = new GraphWriter(folder.resolve("graph"))) {
                for (int walk = random.nextInt(4); walk >= 0; walk--) {
                    writer.behaviour(random.ints(1 + random.nextInt(80), 0, states)
                            .mapToObj(state -> Value.parseState("x = " + state))
                            .toList());
                }
            }
            Graph graph = new Graph(folder.resolve("graph"));
            EdgeCover cover = new EdgeCover(graph);
            Set<List<Integer>> taken = new HashSet<>();
            for (int state = cover.start(); state != EdgeCover.END; state = cover.start()) {
                assertThat(graph.initial()).contains(state);
                boolean endsAnew = false;
                for (var edge = cover.after(state); edge.isPresent(); edge = cover.after(state)) {
                    assertThat(graph.successors(state)).contains(edge.get().to());
                    endsAnew = taken.add(List.of(state, edge.get().to()));
                    assertThat(edge.get().isRepeat()).isNotEqualTo(endsAnew);
                    state = edge.get().to();
                }
                assertThat(endsAnew).isTrue();
            }
            assertThat((long) taken.size()).isEqualTo(graph.edges()).isEqualTo(cover.covered());
        }
    }
}
