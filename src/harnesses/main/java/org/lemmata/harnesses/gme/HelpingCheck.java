package org.lemmata.harnesses.gme;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lemmata.structures.gme.GroupLock;

/**
 * Lemma 7 in running code. A victim announces its request and is then held up, inside its key's {@code equals}, while a
 * rival establishes session after session. Only helping can let the victim in. No outcome depends on timing.
 */
final class HelpingCheck {

    /** Each number of slots, with the helping counter at each of its values when the victim arrives. */
    static Stream<Arguments> families() {
        return IntStream.rangeClosed(2, 6)
                .boxed()
                .flatMap(slots -> IntStream.rangeClosed(1, slots).mapToObj(earlier -> Arguments.of(slots, earlier)));
    }

    @ParameterizedTest
    @MethodSource("families")
    @Timeout(60)
    void stalledRequestIsServedWithinOneRound(int slots, int earlierSessions)
            throws InterruptedException, ExecutionException {
        GroupLock lock = GroupLock.family(slots).get();
        Probe probe = new Probe(lock);
        StallingKey key = new StallingKey();
        ExecutorService rival = Executors.newSingleThreadExecutor();
        ExecutorService victim = Executors.newSingleThreadExecutor();
        try {
            rival.submit(() -> establish(lock, earlierSessions)).get();
            Future<?> served = victim.submit(() -> lock.enter(key).close());
            key.stalled.get();
            int before = probe.sessions().size();
            Future<?> rivalDone = rival.submit(() -> establish(lock, 3 * slots));
            while (!rivalDone.isDone() && probe.head().key() != key) {
                Thread.sleep(1);
            }
            int established = probe.sessions().size() - before;
            assertTrue(
                    probe.head().key() == key && established <= slots + 1,
                    () -> established + " sessions were established while a request waited, with n = " + slots);
            key.released.complete(true);
            served.get();
            rivalDone.get();
        } finally {
            key.released.complete(true);
            rival.shutdown();
            victim.shutdown();
        }
    }

    private static void establish(GroupLock lock, int sessions) {
        for (int i = 0; i < sessions; i++) {
            lock.enter(new Object()).close();
        }
    }

    private static final class StallingKey {
        final CompletableFuture<Boolean> stalled = new CompletableFuture<>();
        final CompletableFuture<Boolean> released = new CompletableFuture<>();

        @Override
        public boolean equals(@Nullable Object other) {
            stalled.complete(true);
            return released.join() && other == this;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}
