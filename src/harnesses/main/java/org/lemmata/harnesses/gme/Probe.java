package org.lemmata.harnesses.gme;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.gme.GroupLock;

/** Looks into a lock. It keeps the first node, and so the whole list. */
final class Probe {
    private final GroupLock lock;
    private final Object first;

    /** A copy of a node. */
    record Session(@Nullable Object key, boolean belongsHere, int state, int size, boolean hasNext) {
        boolean isLeaderless() {
            return (state & 1) != 0;
        }

        boolean isClosed() {
            return (state & 3) == 3;
        }

        boolean isAdjourned() {
            return (state & 4) != 0;
        }
    }

    /** The lock must be new. */
    Probe(GroupLock lock) {
        this.lock = lock;
        this.first = read(lock, "head");
    }

    Session head() {
        return copy(read(lock, "head"));
    }

    /** Every node that has been appended, oldest first, with the lock's first node. */
    List<Session> sessions() {
        List<Session> sessions = new ArrayList<>();
        for (Object node = first; node != null; node = readOrNull(node, "next")) {
            sessions.add(copy(node));
            if (sessions.size() > 10_000) {
                throw new AssertionError("The list does not end");
            }
        }
        return sessions;
    }

    private Session copy(Object node) {
        return new Session(
                readOrNull(node, "session"),
                read(node, "instance") == lock,
                readInt(node, "state"),
                readInt(node, "size"),
                readOrNull(node, "next") != null);
    }
}
