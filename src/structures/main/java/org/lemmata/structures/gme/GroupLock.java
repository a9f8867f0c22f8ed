package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lock that many threads can hold at once, provided that they all asked for the same session.
 *
 * <pre>{@code
 * GroupLock tunnel = GroupLock.create();
 *
 * try (GroupLock.Hold hold = tunnel.enter(Direction.NORTH)) {
 *     // Only other northbound threads are here.
 * }
 * }</pre>
 *
 * <p>A readers-writer lock is the special case in which readers share one session and each writer has its own.
 *
 * <p><b>Ordering.</b> {@link #enter} and {@link Hold#close} are linearizable. What a thread did before closing its hold
 * happens before whatever a thread does inside a later, different session. Threads in the same session are not
 * ordered with each other.
 *
 * <p><b>Progress.</b> Entering is starvation-free as long as every hold is closed in the end, and takes a bounded
 * number of steps while nobody asks for another session. It is not first come, first served. Closing is wait-free.
 * Unless it joins {@linkplain #eagerFamily eagerly}, a thread first takes one of a {@linkplain #family family} of slots;
 * that is lock-free, and immediate if the slot that it had last is free.
 *
 * <p><b>Crowds.</b> A thread may nap once, for about a millisecond, before it asks. That spares the other threads their
 * context switches. It does so if it got into this lock after a wait, within the last 3 microseconds, while at least as
 * many others were waiting as there are cores; but never while it holds another lock of the family. All that is said
 * here of waiting counts from after the nap.
 *
 * <p>A thread may hold several locks. As with any locks, all threads must take them in one order, and that is so even
 * if they ask for the same sessions. The lock is not reentrant.
 */
public interface GroupLock {

    /**
     * Returns a new lock of the default family, in which up to 1,024 threads can be waiting for or holding locks at one
     * time. A lock's size does not depend on that number.
     */
    static GroupLock create() {
        return new StarvationFreeGroupLock(Family.DEFAULT, new FreshNode());
    }

    /**
     * Returns a source of new locks that share {@code threads} slots. A thread takes a slot while it waits for or holds
     * any of these locks. A waiting thread is let in after at most {@code threads} other sessions.
     *
     * @throws IllegalArgumentException if {@code threads} is not positive
     */
    static Supplier<GroupLock> family(int threads) {
        Family family = new Family(threads);
        return () -> new StarvationFreeGroupLock(family, new FreshNode());
    }

    /**
     * As {@link #family}, for locks that are fastest where most requests are for the session that is open. Such a request
     * joins at once, and takes no slot. Any other loses a few steps by trying, and its wait counts from then.
     *
     * @throws IllegalArgumentException if {@code threads} is not positive
     */
    static Supplier<GroupLock> eagerFamily(int threads) {
        Family family = new Family(threads);
        return () -> new EagerGroupLock(family);
    }

    /**
     * As {@link #family}, for locks that allocate no nodes as they are used. The family makes 6 {@code threads}² of them
     * at once, and reuses those. Each keeps its last session key and lock reachable until it is reused.
     *
     * @throws IllegalArgumentException if {@code threads} is not from 1 to 1,024
     */
    static Supplier<GroupLock> recyclingFamily(int threads) {
        Family family = RecyclingGroupLock.family(threads);
        Pools[] pools = Pools.forSlots(threads);
        return () -> new RecyclingGroupLock(family, pools);
    }

    /**
     * As {@link #recyclingFamily}, for locks whose waiting threads each spin on a cell of their own. That is for
     * distributed shared memory, and gains nothing where memory is cached. Entering and closing can take a step for each
     * of the {@code threads} slots.
     *
     * @throws IllegalArgumentException if {@code threads} is not from 1 to 1,024
     */
    static Supplier<GroupLock> localSpinFamily(int threads) {
        Family family = RecyclingGroupLock.family(threads);
        Pools[] pools = Pools.forSlots(threads);
        AtomicReferenceArray<@Nullable Node> ready = new AtomicReferenceArray<>(threads + 1);
        return () -> new LocalSpinGroupLock(family, pools, ready);
    }

    /**
     * Waits until every thread inside has asked for an equal session, and enters. An interrupt does not end the wait,
     * and is still pending afterwards.
     *
     * @param session any object, compared by {@code equals}, whose value does not change. If {@code equals} throws, that
     *     counts as unequal; the request goes in and out of the lock, and this method then throws the same
     * @return the hold, which the same thread must close
     * @throws NullPointerException if {@code session} is null
     * @throws IllegalStateException if this thread already holds this lock, or every slot of the lock's family is taken;
     *     the lock is unaffected
     */
    Hold enter(Object session);

    /** One thread's place in a session. */
    interface Hold extends AutoCloseable {

        /**
         * Leaves the session.
         *
         * @throws IllegalStateException if the hold is already closed or belongs to another thread, or if a session
         *     key's {@code equals} calls this while the thread enters a lock of the same family; the lock is unaffected
         */
        @Override
        void close();
    }
}
