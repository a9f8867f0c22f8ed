package org.lemmata.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lemmata.benchmarks.subjects.Sets;

class DuelTest {
    @Test
    void oursHasTheFirstTurnAndThenEveryOther() {
        Duel<String> duel = new Duel<>() {};
        duel.between("ours", "peer");
        assertThat(Stream.generate(() -> {
                            duel.changeOver();
                            return duel.current + " " + duel.oursHasTheTurn;
                        })
                        .limit(3))
                .containsExactly("ours true", "peer false", "ours true");
    }

    @Test
    void everyInsertAddsAKey() {
        InsertBenchmark benchmark = new InsertBenchmark();
        benchmark.ours = Sets.BOTTOM_UP;
        benchmark.peer = Sets.SKIP_LIST_SET;
        benchmark.keys = 250;
        benchmark.prepare();
        List<InsertBenchmark.Hand> hands = List.of(new InsertBenchmark.Hand(), new InsertBenchmark.Hand());
        assertThat(IntStream.range(0, 2_000).filter(i -> benchmark.insert(hands.get(i % 3 % 2))))
                .hasSize(2_000);
    }
}
