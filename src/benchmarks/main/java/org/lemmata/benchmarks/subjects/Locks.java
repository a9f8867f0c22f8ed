package org.lemmata.benchmarks.subjects;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.lemmata.structures.gme.GroupLock;

/** Group locks. The JDK's read lock stands in for one only while there is a single session. */
public enum Locks {
    PLAIN("GroupLock"),
    EAGER("GroupLock, eager"),
    RECYCLING("GroupLock, recycling"),
    LOCAL_SPIN("GroupLock, local spin"),
    BAKERY("bakery GME of " + Locks.SLOTS + " slots"),
    READ_LOCK("JDK read lock");

    /** The most threads in the dissertation's experiments. */
    public static final int SLOTS = 48;

    private final String title;

    /** One lock. Threads count from 0, and only the bakery needs to be told theirs. Sessions count from 1. */
    public interface Passages {
        void pass(int thread, int session, Runnable section);
    }

    Locks(String title) {
        this.title = title;
    }

    public Passages make() {
        return source(SLOTS).get();
    }

    /** Makes locks that share whatever this kind can share. */
    public Supplier<Passages> source(int slots) {
        return switch (this) {
            case PLAIN -> of(GroupLock.family(slots));
            case EAGER -> of(GroupLock.eagerFamily(slots));
            case RECYCLING -> of(GroupLock.recyclingFamily(slots));
            case LOCAL_SPIN -> of(GroupLock.localSpinFamily(slots));
            case BAKERY -> () -> new BakeryGroupLock(slots);
            case READ_LOCK -> () -> of(new ReentrantReadWriteLock().readLock());
        };
    }

    private static Supplier<Passages> of(Supplier<GroupLock> family) {
        return () -> {
            GroupLock lock = family.get();
            return (thread, session, section) -> {
                try (GroupLock.Hold hold = lock.enter(session)) {
                    section.run();
                }
            };
        };
    }

    private static Passages of(Lock lock) {
        return (thread, session, section) -> {
            lock.lock();
            try {
                section.run();
            } finally {
                lock.unlock();
            }
        };
    }

    @Override
    public String toString() {
        return title;
    }
}
