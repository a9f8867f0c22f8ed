package org.lemmata.checker.internal.engines.explore.standin;

import java.io.Serializable;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** A monitor by another name. A fair lock is taken for an unfair one, which can do all that it can. */
class ReentrantLockStandIn implements Lock, Serializable {
    private final Object monitor = new Object();
    private final boolean fair;

    ReentrantLockStandIn() {
        this(false);
    }

    ReentrantLockStandIn(boolean fair) {
        this.fair = fair;
    }

    @Override
    public void lock() {
        Primitives.lock(monitor);
    }

    @Override
    public void lockInterruptibly() {
        Primitives.lock(monitor);
    }

    @Override
    public boolean tryLock() {
        return Primitives.tryLock(monitor);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) {
        return Primitives.tryLock(monitor);
    }

    @Override
    public void unlock() {
        Primitives.unlock(monitor);
    }

    public boolean isFair() {
        return fair;
    }

    public boolean isLocked() {
        return Primitives.isLocked(monitor);
    }

    public boolean isHeldByCurrentThread() {
        return Primitives.holds(monitor) > 0;
    }

    public int getHoldCount() {
        return Primitives.holds(monitor);
    }

    @Override
    public Condition newCondition() {
        return new Waiting(monitor, new WaitSet());
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    private record Waiting(Object monitor, WaitSet waiters) implements Condition {
        @Override
        public void await() {
            awaitUninterruptibly();
        }

        @Override
        public void awaitUninterruptibly() {
            waiters.await(monitor, false);
        }

        @Override
        public long awaitNanos(long nanos) {
            return awaitForAWhile() ? nanos : 0;
        }

        @Override
        public boolean await(long time, TimeUnit unit) {
            return awaitForAWhile();
        }

        @Override
        public boolean awaitUntil(Date deadline) {
            return awaitForAWhile();
        }

        private boolean awaitForAWhile() {
            return waiters.await(monitor, true) && !Primitives.happens("the time runs out just after the signal");
        }

        @Override
        public void signal() {
            waiters.wakeOne(monitor, true);
        }

        @Override
        public void signalAll() {
            waiters.wakeAll(monitor);
        }
    }
}
