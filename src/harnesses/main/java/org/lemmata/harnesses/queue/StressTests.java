package org.lemmata.harnesses.queue;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE_INTERESTING;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.queue.BatchQueue;
import org.lemmata.structures.queue.FastForwardQueue;
import org.lemmata.structures.queue.LamportQueue;
import org.lemmata.structures.queue.MCRingBuffer;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * Whether an offer happens before the poll that returns its item. An x86 keeps writes in order, and reads too, so there only
 * the compiler can break this. The consumer tempts it to: it reads a field before the poll, and again after.
 */
public final class StressTests {
    private StressTests() {}

    /** Plain fields, one in the item and one beside it. */
    static final class Message {
        int beside;
        int early;

        Item write() {
            beside = 1;
            Item item = new Item();
            item.value = 1;
            return item;
        }

        void read(int before, @Nullable Item item, II_Result result) {
            result.r1 = item == null ? -1 : item.value;
            result.r2 = item == null ? -1 : beside;
            early = before;
        }
    }

    static final class Item {
        int value;
    }

    @JCStressTest
    @Outcome(id = "-1, -1", expect = ACCEPTABLE, desc = "The poll came first.")
    @Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "The item came with all that was written before it.")
    @Outcome(expect = FORBIDDEN, desc = "The item came without it.")
    @State
    public static class Lamport {
        private final Message message = new Message();
        private final LamportQueue<Item> queue = new LamportQueue<>(1);

        @Actor
        public void producer() {
            queue.offer(message.write());
        }

        @Actor
        public void consumer(II_Result result) {
            message.read(message.beside, queue.poll(), result);
        }
    }

    @JCStressTest
    @Outcome(id = "-1, -1", expect = ACCEPTABLE, desc = "The poll came first.")
    @Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "The item came with all that was written before it.")
    @Outcome(expect = FORBIDDEN, desc = "The item came without it.")
    @State
    public static class FastForward {
        private final Message message = new Message();
        private final FastForwardQueue<Item> queue = new FastForwardQueue<>(1);

        @Actor
        public void producer() {
            queue.offer(message.write());
        }

        @Actor
        public void consumer(II_Result result) {
            message.read(message.beside, queue.poll(), result);
        }
    }

    @JCStressTest
    @Outcome(id = "-1, -1", expect = ACCEPTABLE, desc = "The poll came first.")
    @Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "The item came with all that was written before it.")
    @Outcome(expect = FORBIDDEN, desc = "The item came without it.")
    @State
    public static class Halves {
        private final Message message = new Message();
        private final BatchQueue<Item> queue = new BatchQueue<>(4);

        @Actor
        public void producer() {
            queue.offer(message.write());
            queue.flush();
        }

        @Actor
        public void consumer(II_Result result) {
            message.read(message.beside, queue.poll(), result);
        }
    }

    @JCStressTest
    @Outcome(id = "-1, -1", expect = ACCEPTABLE, desc = "The poll came first.")
    @Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "The item came with all that was written before it.")
    @Outcome(expect = FORBIDDEN, desc = "The item came without it.")
    @State
    public static class Ring {
        private final Message message = new Message();
        private final MCRingBuffer<Item> queue = new MCRingBuffer<>(3, 2);

        @Actor
        public void producer() {
            queue.offer(message.write());
            queue.flush();
        }

        @Actor
        public void consumer(II_Result result) {
            message.read(message.beside, queue.poll(), result);
        }
    }

    /** A release does not hold back a later acquire, so each side can miss the other's last operation. */
    @JCStressTest
    @Outcome(
            id = "false, false",
            expect = ACCEPTABLE_INTERESTING,
            desc = "Both were refused, as in no sequential order.")
    @Outcome(expect = ACCEPTABLE, desc = "One saw the other.")
    @State
    public static class StaleRefusals {
        private final LamportQueue<Integer> queue = new LamportQueue<>(2);

        {
            queue.offer(0);
        }

        @Actor
        public void producer(ZZ_Result result) {
            queue.offer(1);
            result.r1 = queue.offer(2);
        }

        @Actor
        public void consumer(ZZ_Result result) {
            queue.poll();
            result.r2 = queue.poll() != null;
        }
    }
}
