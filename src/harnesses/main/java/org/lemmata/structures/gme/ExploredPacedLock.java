package org.lemmata.structures.gme;

import java.lang.reflect.Field;

/**
 * What {@code explore} calls to check how a lock uses {@link Pace}. One thread holds the lock, and another asks for it. For
 * that one the clock stands still and there are no cores, so it naps after any wait, unless a rule forbids that.
 */
public final class ExploredPacedLock {
    private final Family family = new Family(2);
    private final StarvationFreeGroupLock lock = new StarvationFreeGroupLock(family, new FreshNode());
    private final GroupLock other = new StarvationFreeGroupLock(family, new FreshNode());
    private volatile boolean held;
    private int naps;

    /** Stays inside until the other thread counts itself as waiting. */
    public void hold() {
        GroupLock.Hold hold = lock.enter("a");
        held = true;
        while (crowd() == 0) {
            Thread.onSpinWait();
        }
        hold.close();
    }

    /** Returns how often it has napped. */
    public int passTwice() throws ReflectiveOperationException {
        passAfterAWait();
        lock.enter("b").close();
        return naps;
    }

    /** The same, but it holds another lock during its second passage. */
    public int passThenNest() throws ReflectiveOperationException {
        passAfterAWait();
        GroupLock.Hold outer = other.enter("b");
        lock.enter("b").close();
        outer.close();
        return naps;
    }

    public int crowd() {
        return lock.crowd.get();
    }

    private void passAfterAWait() throws ReflectiveOperationException {
        Field pace = Tenant.class.getDeclaredField("pace");
        pace.setAccessible(true);
        pace.set(family.slots.tenant(), new Pace(0, () -> 0, () -> naps++));
        while (!held) {
            Thread.onSpinWait();
        }
        lock.enter("b").close();
    }

    /** The specification, for scenarios that ask for the crowd only after their threads. */
    public static final class Sequential {
        public void hold() {}

        public int passTwice() {
            return 1;
        }

        public int passThenNest() {
            return 0;
        }

        public int crowd() {
            return 0;
        }
    }
}
