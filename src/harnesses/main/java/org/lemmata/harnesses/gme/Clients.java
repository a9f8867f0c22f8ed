package org.lemmata.harnesses.gme;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.structures.gme.GroupLock;

/** What Lincheck drives: up to three clients of two locks of one family. */
public class Clients {
    private static final int CLIENTS = 3;
    private static final int LOCKS = 2;

    private final GroupLock[] locks = new GroupLock[LOCKS];
    private final Probe[] probes = new Probe[LOCKS];
    private final GroupLock.Hold[][] holds = new GroupLock.Hold[CLIENTS][LOCKS];
    private final Key[][] keys = new Key[CLIENTS][LOCKS];

    @SuppressWarnings("UnusedVariable") // Written only so that Lincheck may switch threads there.
    private volatile int lastSeen;

    /** The same clients, of eager locks. */
    public static final class Eager extends Clients {
        public Eager() {
            super(GroupLock.eagerFamily(CLIENTS));
        }

        /** Past sessions are unlinked, so only the head can be seen. Everybody must have left it. */
        @Override
        public boolean observeAtRest(Observation observation) {
            return Stream.of(super.probes).allMatch(lock -> lock.head().size() == 0);
        }
    }

    public Clients() {
        this(GroupLock.family(CLIENTS));
    }

    private Clients(Supplier<GroupLock> family) {
        for (int lock = 0; lock < LOCKS; lock++) {
            locks[lock] = family.get();
            probes[lock] = new Probe(locks[lock]);
        }
    }

    public boolean enter(int client, int lock, String session) {
        Key key = new Key(session);
        holds[client][lock] = locks[lock].enter(key);
        keys[client][lock] = key;
        return true;
    }

    /**
     * The critical section. Without a step here, a client would always have called {@code exit} before another ran, and
     * any overlap could be explained away.
     */
    public boolean observe(int client, int lock, Observation observation) {
        lastSeen = client;
        return observation.inside(probes[lock], keys[client][lock]);
    }

    public void exit(int client, int lock) {
        holds[client][lock].close();
    }

    public boolean observeAtRest(Observation observation) {
        return observation.atRest(probes);
    }
}
