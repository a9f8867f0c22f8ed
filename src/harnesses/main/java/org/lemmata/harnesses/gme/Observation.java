package org.lemmata.harnesses.gme;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.harnesses.gme.Probe.Session;

/** What a lemma says that a client will see: from inside its critical section, or when all clients have finished. */
public enum Observation {
    NOTHING,
    ADJOURNED_SESSIONS_ARE_CLOSED,
    HEAD_IS_MY_SESSION,
    MY_SESSION_HAS_NO_SUCCESSOR,
    MY_SESSION_IS_NOT_ADJOURNED,
    EVERY_NODE_IS_A_REQUEST_SERVED_HERE,
    LAST_SESSION_IS_OPEN,
    EACH_ITERATION_SAW_A_NEW_SESSION,
    ONE_SESSION_WAS_ESTABLISHED,
    AT_MOST_TWO_ITERATIONS,
    PAST_SESSIONS_ARE_CLOSED,
    EVERY_SESSION_IS_EMPTY,
    CLOSED_SESSIONS_ARE_ADJOURNED,
    ADJOURNED_SESSIONS_ARE_SUCCEEDED;

    boolean inside(Probe lock, Key mine) {
        return switch (this) {
            case ADJOURNED_SESSIONS_ARE_CLOSED ->
                lock.sessions().stream().allMatch(node -> !node.isAdjourned() || node.isClosed());
            case HEAD_IS_MY_SESSION -> lock.head().key() instanceof Key key && key.session.equals(mine.session);
            case MY_SESSION_HAS_NO_SUCCESSOR -> !lock.head().hasNext();
            case MY_SESSION_IS_NOT_ADJOURNED -> !lock.head().isAdjourned();
            case EACH_ITERATION_SAW_A_NEW_SESSION -> allDistinct(mine.comparedWith);
            // The first iteration finds the first node, or else a session to join, so only one compares keys.
            case AT_MOST_TWO_ITERATIONS -> mine.comparedWith.size() <= 1;
            default -> true;
        };
    }

    boolean atRest(Probe[] locks) {
        return Stream.of(locks).map(Probe::sessions).allMatch(this::atRest);
    }

    private boolean atRest(List<Session> list) {
        Stream<Session> nodes = list.stream();
        return switch (this) {
            case ADJOURNED_SESSIONS_ARE_CLOSED -> nodes.allMatch(node -> !node.isAdjourned() || node.isClosed());
            // A node whose request was already over would have no leader to come and leave it.
            case EVERY_NODE_IS_A_REQUEST_SERVED_HERE ->
                nodes.allMatch(node -> node.belongsHere() && node.isLeaderless())
                        && allDistinct(list.stream().map(Session::key).toList());
            case LAST_SESSION_IS_OPEN -> !list.get(list.size() - 1).isClosed();
            case ONE_SESSION_WAS_ESTABLISHED -> list.size() <= 2;
            case PAST_SESSIONS_ARE_CLOSED -> nodes.allMatch(node -> !node.hasNext() || node.isClosed());
            case EVERY_SESSION_IS_EMPTY -> nodes.allMatch(node -> node.size() == 0);
            case CLOSED_SESSIONS_ARE_ADJOURNED -> nodes.allMatch(node -> !node.isClosed() || node.isAdjourned());
            case ADJOURNED_SESSIONS_ARE_SUCCEEDED -> nodes.allMatch(node -> !node.isAdjourned() || node.hasNext());
            default -> true;
        };
    }

    private static boolean allDistinct(List<?> objects) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return objects.stream().allMatch(seen::add);
    }
}
