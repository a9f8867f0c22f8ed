package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lemmata.checker.internal.engines.explore.Exploring.exploring;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.api.Outcome;

/** Spins, locks, {@code wait} and {@code park}. */
class WaitingTest {
    @SuppressWarnings("all") // Each is wrong on purpose, or nearly.
    public static class Latch {
        volatile boolean open;
        volatile Thread sleeper;
        boolean plain;
        int looks;

        public void open() {
            open = true;
        }

        public void idle() {}

        public void spin() {
            while (!open) {}
        }

        public void backOff() {
            for (int pauses = 0; !open; ) {
                pauses = pause(pauses);
            }
        }

        private static int pause(int pauses) {
            for (int i = 0; i < pauses % 64; i++) {
                Thread.onSpinWait();
            }
            return pauses + 1;
        }

        public void giveUpLate() {
            for (int pauses = 0; !open; pauses = pause(pauses)) {
                complain(pauses);
            }
        }

        private void complain(int pauses) {
            assert pauses < 300 : "gave up";
        }

        public void rememberLongWait() {
            boolean late = false;
            for (int pauses = 0; !open; pauses++) {
                late |= pauses == 50;
            }
            assert !late : "late";
        }

        public void pauseForEver() {
            for (int pauses = 0; !open; ) {
                for (int left = pauses++; left > 0; ) {
                    Thread.onSpinWait();
                }
            }
        }

        public void sleepTooLong() throws InterruptedException {
            for (int nanos = 1; !open; nanos = Math.min(2 * nanos, 1_000_000)) {
                Thread.sleep(0, nanos);
            }
        }

        public void pauseOnNull() throws InterruptedException {
            TimeUnit unit = null;
            for (int pauses = 0; !open; ) {
                if (pauses++ > 5) {
                    unit.sleep(1);
                }
            }
        }

        public void interruptItself() {
            for (int pauses = 0; !open; ) {
                if (pauses++ > 5) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        public void count() {
            while (!open) {
                looks++;
            }
        }

        public void openPlainly() {
            plain = true;
        }

        public void spinPlainly() {
            while (!plain) {}
        }

        public synchronized boolean isOpen() {
            return plain;
        }

        public void pollUnderLock() {
            while (!isOpen()) {}
        }

        public synchronized void signal() {
            plain = true;
            notify();
        }

        public synchronized void signalAll() {
            plain = true;
            notifyAll();
        }

        public synchronized void await() throws InterruptedException {
            while (!plain) {
                wait();
            }
        }

        public synchronized void awaitWithLimit() throws InterruptedException {
            while (!plain) {
                wait(10);
            }
        }

        public synchronized void awaitOnce() throws InterruptedException {
            if (!plain) {
                wait();
            }
            assert plain;
        }

        public void park() {
            sleeper = Thread.currentThread();
            while (!open) {
                LockSupport.park();
            }
        }

        public void parkOnce() {
            sleeper = Thread.currentThread();
            if (!open) {
                LockSupport.park();
            }
            assert open;
        }

        public void unpark() {
            open = true;
            LockSupport.unpark(sleeper);
        }

        public void unparkTooSoon() {
            LockSupport.unpark(sleeper);
            open = true;
        }
    }

    @Test
    void aSpinThatOnlyReadsIsOneExecution() {
        assertThat(exploring(Latch.class).holds("spin() / open()").executions()).isEqualTo(1);
        assertThat(exploring(Latch.class).holds("backOff() / open()").executions())
                .isEqualTo(1);
        exploring(Latch.class).holds("pollUnderLock() / signal()");
    }

    @Test
    void aCountThatMattersIsFollowed() {
        exploring(Latch.class).fails("giveUpLate() / open()", Failure.ASSERTION);
        exploring(Latch.class).against(Gate.class).fails("open() / rememberLongWait()", Failure.ASSERTION);
    }

    @Test
    void aPauseThatCanHangOrThrowIsNoPause() {
        exploring(Latch.class).against(Gate.class).fails("pauseForEver() / open()", Failure.SPIN);
        exploring(Latch.class).against(Gate.class).fails("sleepTooLong() / open()", Failure.RESULT);
        exploring(Latch.class).against(Gate.class).fails("pauseOnNull() / open()", Failure.RESULT);
        exploring(Latch.class)
                .against(Gate.class)
                .cannotSee("interruptItself() / open()", Outcome.PASS, "an interrupt");
    }

    @Test
    void latchesAndSemaphoresWait() {
        exploring(CountDownLatch.class, 1).holds("await() / await() / countDown()");
        exploring(Semaphore.class, 1).holds("acquire() release() / acquire() release() / tryAcquire()");
        exploring(Semaphore.class, 1).fails("acquire() / acquire()", Failure.DEADLOCK);
    }

    public static class Gate extends Latch {
        @Override
        public void pauseForEver() {
            spin();
        }

        @Override
        public void sleepTooLong() {
            spin();
        }

        @Override
        public void pauseOnNull() {
            spin();
        }

        @Override
        public void interruptItself() {
            spin();
        }

        @Override
        public void count() {
            spin();
        }

        @Override
        public void rememberLongWait() {
            spin();
        }
    }

    @Test
    void aSpinThatWritesIsCutOffAndNamed() {
        exploring(Latch.class)
                .against(Gate.class)
                .cannotSee("count() / open()", Outcome.PASS, "more than 2,000 steps (WaitingTest.java:");
        exploring(Latch.class).cannotSee("count() / open()", Outcome.PASS, "more than 2,000 steps (WaitingTest.java:");
    }

    @Test
    void aSpinThatCannotEndFails() {
        exploring(Latch.class).fails("spin() / idle()", Failure.SPIN);
        exploring(Latch.class).fails("backOff,idle", Failure.SPIN);
    }

    @Test
    void aPlainSpinMayNeverSeeTheWrite() {
        exploring(Latch.class).allowing("Latch.plain").fails("spinPlainly() / openPlainly()", Failure.SPIN);
        exploring(Latch.class).allowing("Latch.plain").underSc().holds("spinPlainly() / openPlainly()");
    }

    @Test
    void aCallMayWaitWhereTheSpecificationDoes() {
        assertThat(exploring(Latch.class)
                        .against(Gate.class)
                        .holds("spin() / idle()")
                        .bounds())
                .contains("waits for ever");
    }

    @Test
    void aWakeUpCanBeLost() {
        exploring(Latch.class).holds("await() / await() / signalAll()");
        exploring(Latch.class).fails("await() / await() / signal()", Failure.DEADLOCK);
        exploring(Latch.class).holds("awaitWithLimit() / awaitWithLimit() / signal()");
        exploring(Latch.class).holds("park() / unpark()");
        exploring(Latch.class).fails("park() / unparkTooSoon()", Failure.DEADLOCK);
    }

    @Test
    void aTimedWaitInALoopIsASpin() {
        exploring(Latch.class).fails("awaitWithLimit() / idle()", Failure.SPIN);
        exploring(Latch.class)
                .cannotSee("awaitWithLimit() / awaitWithLimit()", Outcome.INCONCLUSIVE, "take turns at a lock");
    }

    @Test
    void aWakeUpCanComeForNoReason() {
        assertThat(exploring(Latch.class)
                        .fails("awaitOnce() / signal()", Failure.ASSERTION)
                        .text())
                .contains("the wait ends for no reason");
        assertThat(exploring(Latch.class)
                        .fails("parkOnce() / unpark()", Failure.ASSERTION)
                        .text())
                .contains("the park ends for no reason");
    }

    @SuppressWarnings("all")
    public static class Counter {
        final ReentrantLock lock = new ReentrantLock();
        final ReentrantReadWriteLock shared = new ReentrantReadWriteLock();
        final AtomicBoolean taken = new AtomicBoolean();
        final AtomicInteger atomic = new AtomicInteger();
        int count;

        public synchronized int monitorFirst() {
            lock.lock();
            try {
                return count++;
            } finally {
                lock.unlock();
            }
        }

        public int lockFirst() {
            lock.lock();
            try {
                return monitorFirst();
            } finally {
                lock.unlock();
            }
        }

        public boolean tryIt() {
            boolean has = lock.tryLock();
            if (has) {
                lock.unlock();
            }
            return has;
        }

        public int testAndSet() {
            while (taken.getAndSet(true)) {}
            int seen = count++;
            taken.set(false);
            return seen;
        }

        public int underWriteLock() {
            shared.writeLock().lock();
            int seen = count++;
            shared.writeLock().unlock();
            return seen;
        }

        public int underReadLock() {
            shared.readLock().lock();
            int seen = count++;
            shared.readLock().unlock();
            return seen;
        }

        public int retryWeakly() {
            return atomic.getAndUpdate(value -> value + 1);
        }

        public boolean tryWeakly() {
            return atomic.weakCompareAndSetVolatile(0, 1);
        }
    }

    @Test
    void locksThatAreTakenInTwoOrdersDeadlock() {
        assertThat(exploring(Counter.class)
                        .holds("lockFirst() / lockFirst() / lockFirst()")
                        .executions())
                .isEqualTo(6);
        assertThat(exploring(Counter.class)
                        .fails("monitorFirst() / lockFirst()", Failure.DEADLOCK)
                        .text())
                .contains("locks this", "locks lock", "waits for ever");
    }

    @Test
    void aLockCanBeSeenTaken() {
        exploring(Counter.class).fails("tryIt() / lockFirst()", Failure.RESULT);
    }

    @Test
    void otherLocksOrderWhatTheyGuard() {
        exploring(Counter.class).holds("testAndSet() / testAndSet() / testAndSet()");
        exploring(Counter.class).holds("underWriteLock() / underReadLock()");
        exploring(Counter.class).fails("underReadLock() / underReadLock()", Failure.RESULT);
    }

    @Test
    void aWeakCompareAndSetNeedsItsLoop() {
        exploring(Counter.class).holds("retryWeakly() / retryWeakly()");
        exploring(Counter.class).fails("tryWeakly() / tryWeakly()", Failure.RESULT);
    }
}
