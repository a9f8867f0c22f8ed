package org.lemmata.harnesses.gme;

import java.util.HashMap;
import java.util.Map;

/**
 * The executable specification of group exclusion, for {@link Clients}. A client whose {@code enter} returns has got
 * in, so a history is right only if it can be put in an order in which every {@code enter} here answers true.
 */
public final class GroupExclusion {
    private record Place(int client, int lock) {}

    private final Map<Place, String> inside = new HashMap<>();

    public boolean enter(int client, int lock, String session) {
        boolean admitted = inside.entrySet().stream()
                .allMatch(other ->
                        other.getKey().lock() != lock || other.getValue().equals(session));
        if (admitted) {
            inside.put(new Place(client, lock), session);
        }
        return admitted;
    }

    public boolean observe(int client, int lock, Observation observation) {
        return true;
    }

    public void exit(int client, int lock) {
        inside.remove(new Place(client, lock));
    }

    public boolean observeAtRest(Observation observation) {
        return true;
    }
}
