package org.lemmata.checker.internal.base.watch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The accesses of the child JVMs that one job starts, one after another. */
public final class Footprint {
    private final Set<Access> own = new LinkedHashSet<>();
    private final Set<Access> earlier = new LinkedHashSet<>();
    private @Nullable AccessLog log;

    /** Those of the latest check. */
    public synchronized List<Access> own() {
        return List.copyOf(own);
    }

    /** Those of the checks before it, from which a JVM that they share may have kept something. */
    public synchronized List<Access> earlier() {
        return List.copyOf(earlier);
    }

    /** Takes its accesses from this child from here on. */
    public synchronized void follow(AccessLog child) {
        log = child;
    }

    /** Reads the child's log to the end of a check. */
    public synchronized void catchUp() {
        if (log != null) {
            own.addAll(log.next());
        }
    }

    /** Reads the rest of the log of a child that has ended. */
    public synchronized void leave() {
        catchUp();
        log = null;
    }

    public synchronized void startNextCheck() {
        earlier.addAll(own);
        own.clear();
    }

    /** Adds those of a finished job whose result this one uses. */
    public synchronized void include(Footprint other) {
        own.addAll(other.earlier());
        own.addAll(other.own());
    }
}
