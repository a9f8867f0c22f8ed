package org.lemmata.harnesses.gme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lemmata.kit.Fields.read;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.structures.gme.GroupLock;

/** Theorem 9 in running code. Every node that a request uses ends up as a head or in a pool, so a new one would be seen. */
final class StockCheck {
    private static final int LOCKS = 3;
    private static final Executor NEW_THREAD = job -> new Thread(job).start();

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 2", "false, 5", "true, 2", "true, 5"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void passagesUseOnlyTheNodesThatTheFamilyStartedWith(boolean spinsLocally, int threads) {
        Supplier<GroupLock> family =
                spinsLocally ? GroupLock.localSpinFamily(threads) : GroupLock.recyclingFamily(threads);
        List<GroupLock> locks = Stream.generate(family).limit(LOCKS).toList();
        Set<Object> before = nodes(locks);
        assertEquals(LOCKS + 6 * threads * threads, before.size());

        IntStream.range(0, threads)
                .mapToObj(seed -> CompletableFuture.runAsync(() -> pass(locks, new Random(seed)), NEW_THREAD))
                .toList()
                .forEach(CompletableFuture::join);

        Set<Object> after = nodes(locks);
        assertEquals(before.size(), after.size(), "nodes");
        assertEquals(0, after.stream().filter(node -> !before.contains(node)).count(), "new nodes");
    }

    private static void pass(List<GroupLock> locks, Random random) {
        for (int i = 0; i < 5_000; i++) {
            locks.get(random.nextInt(LOCKS)).enter(random.nextInt(3)).close();
        }
    }

    private static Set<Object> nodes(List<GroupLock> locks) {
        Set<Object> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
        locks.forEach(lock -> nodes.add(read(lock, "head")));
        for (Object pools : (Object[]) read(locks.get(0), "pools")) {
            Collections.addAll(nodes, (Object[]) read(pools, "active"));
            Collections.addAll(nodes, (Object[]) read(pools, "passive"));
        }
        return nodes;
    }
}
