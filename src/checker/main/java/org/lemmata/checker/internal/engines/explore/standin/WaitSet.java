package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.Nullable;

/** The threads that wait on a monitor or a condition. Its lock guards it. */
final class WaitSet {
    private @Nullable Waiter first;

    private static final class Waiter {
        volatile boolean woken;

        @Nullable
        Waiter next;
    }

    /** Returns whether it was woken. A time limit may run out at any moment. */
    boolean await(Object lock, boolean timed) {
        int holds = requireHeld(lock);
        Object before = Primitives.effects();
        Waiter me = new Waiter();
        replace(null, me);
        for (int i = 0; i < holds; i++) {
            Primitives.unlock(lock);
        }
        boolean spurious = !timed && Primitives.happens("the wait ends for no reason");
        while (!timed && !spurious && !me.woken) {
            Thread.onSpinWait();
        }
        for (int i = 0; i < holds; i++) {
            Primitives.lock(lock);
        }
        if (!me.woken) {
            replace(me, me.next);
            Primitives.undone(before);
            return false;
        }
        if (spurious) {
            Primitives.abandon();
        }
        return true;
    }

    /** @param inOrder whether it is the one that has waited longest, or any */
    void wakeOne(Object lock, boolean inOrder) {
        requireHeld(lock);
        Waiter chosen = first;
        while (!inOrder
                && chosen != null
                && chosen.next != null
                && Primitives.happens("notify passes over a waiting thread")) {
            chosen = chosen.next;
        }
        if (chosen != null) {
            replace(chosen, chosen.next);
            chosen.woken = true;
        }
    }

    void wakeAll(Object lock) {
        requireHeld(lock);
        while (first != null) {
            wakeOne(lock, true);
        }
    }

    /** Makes the link that leads to one waiter, or the last link, lead to another. */
    private void replace(@Nullable Waiter old, @Nullable Waiter fresh) {
        Waiter before = null;
        for (Waiter each = first; each != old && each != null; each = each.next) {
            before = each;
        }
        if (before == null) {
            first = fresh;
        } else {
            before.next = fresh;
        }
    }

    private static int requireHeld(Object lock) {
        int holds = Primitives.holds(lock);
        if (holds == 0) {
            throw new IllegalMonitorStateException();
        }
        return holds;
    }
}
