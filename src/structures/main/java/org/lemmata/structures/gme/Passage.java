package org.lemmata.structures.gme;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Backoff;

/** One thread's way through a lock, and all that guards the algorithm from its callers' mistakes. */
final class Passage implements GroupLock.Hold {
    /** It is no node's owner. */
    private static final int NO_SLOT = -1;

    private final Thread thread = Thread.currentThread();
    private final StarvationFreeGroupLock lock;
    private final Slots slots;
    private final Tenant tenant;
    private final Object session;
    private int slot = NO_SLOT;
    private boolean closed;
    private @Nullable Throwable equalsThrew;

    private Passage(StarvationFreeGroupLock lock, Slots slots, Object session) {
        this.lock = lock;
        this.slots = slots;
        this.session = requireNonNull(session, "session");
        this.tenant = slots.tenant();
    }

    /** Returns once the thread is inside. */
    static Passage begin(StarvationFreeGroupLock lock, Slots slots, Object session) {
        Passage passage = new Passage(lock, slots, session);
        passage.enter();
        passage.abandonIfEqualsThrew();
        return passage;
    }

    private void enter() {
        tenant.beginEntering(lock.id);
        if (!tenant.holdsAnother()) {
            tenant.pace.approach(lock.crowd);
        }
        if (!lock.admitsAsGuest(this)) {
            slot = borrowSlot();
            lock.enter(slot, this, session);
            tenant.pace.leave(lock.crowd);
        }
        tenant.entering = false;
    }

    private int borrowSlot() {
        try {
            return tenant.borrowSlot(slots);
        } catch (IllegalStateException e) {
            tenant.entering = false;
            tenant.letGo(lock.id);
            if (equalsThrew != null) {
                e.addSuppressed(equalsThrew);
            }
            throw e;
        }
    }

    /** Passes the time between two looks at a session that the request waits out. */
    int giveWay(int pauses) {
        tenant.pace.join(lock.crowd);
        return Backoff.giveWay(pauses);
    }

    /** An announced request cannot be withdrawn, so a failure must wait. Taking it for a conflict is safe. */
    boolean compatible(Node current) {
        try {
            return current.session != null && session.equals(current.session);
        } catch (Throwable e) {
            equalsThrew = e;
            return false;
        }
    }

    @SuppressWarnings("unchecked") // Other languages' equals can throw checked exceptions too.
    private <T extends Throwable> void abandonIfEqualsThrew() throws T {
        if (equalsThrew != null) {
            close();
            throw (T) equalsThrew;
        }
    }

    @Override
    public void close() {
        if (Thread.currentThread() != thread) {
            throw new IllegalStateException(
                    "Only the thread that entered, " + thread.getName() + ", may close this hold");
        }
        if (closed) {
            throw new IllegalStateException("This hold is already closed");
        }
        if (tenant.entering) {
            throw new IllegalStateException(
                    "A session key's equals must not close a hold on a lock of the same family");
        }
        closed = true;
        lock.exit(slot);
        tenant.letGo(lock.id);
        if (slot != NO_SLOT) {
            tenant.returnSlot(slots);
        }
    }
}
