package org.lemmata.harnesses.gme;

import java.util.HashMap;
import java.util.Map;

/**
 * The executable specification of group exclusion, for {@link Clients} and {@link ExploredLocks}. A client whose {@code enter} returns has got
 * in, so a history is right only if it can be put in an order in which every {@code enter} here answers true.
 */
public final class GroupExclusion {
    /** For each lock, the session of each client that is inside. */
    private final Map<Integer, Map<Integer, String>> inside = new HashMap<>();

    public boolean enter(int client, int lock, String session) {
        for (String other : inside(lock).values()) {
            if (!other.equals(session)) {
                return false;
            }
        }
        inside(lock).put(client, session);
        return true;
    }

    public boolean observe(int client, int lock, Observation observation) {
        return true;
    }

    public void exit(int client, int lock) {
        inside(lock).remove(client);
    }

    public boolean pass(int client, String session) {
        boolean entered = enter(client, 0, session);
        exit(client, 0);
        return entered;
    }

    public void passUnlessRefused(int client, String session) {}

    public void reach(int stage) {}

    public void await(int stage) {}

    public boolean observeAtRest(Observation observation) {
        return true;
    }

    private Map<Integer, String> inside(int lock) {
        return inside.computeIfAbsent(lock, key -> new HashMap<>());
    }
}
