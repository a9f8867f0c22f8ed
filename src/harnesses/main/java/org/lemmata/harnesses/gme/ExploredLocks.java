package org.lemmata.harnesses.gme;

import java.util.function.Supplier;
import org.lemmata.structures.gme.GroupLock;

/**
 * What {@code explore} calls: clients of two locks of one family, whose specification is {@link GroupExclusion}.
 *
 * <p>A client that is inside writes a plain flag of its own, and reads the flags of the other session. So there is a data
 * race unless all of one session happens before all of the next. Clients of one session share no flag.
 */
public final class ExploredLocks {
    private static final int CLIENTS = 3;
    private static final int LOCKS = 2;
    private static final String SESSIONS = "ab";

    private final GroupLock[] locks = new GroupLock[LOCKS];
    private final GroupLock.Hold[][] holds = new GroupLock.Hold[CLIENTS][LOCKS];
    private final boolean[][][] inside = new boolean[LOCKS][SESSIONS.length()][CLIENTS];
    private final int[][] sessions = new int[CLIENTS][LOCKS];
    private volatile int reached;

    public ExploredLocks(String variant, int slots) {
        Supplier<GroupLock> family = switch (variant) {
            case "plain" -> GroupLock.family(slots);
            case "eager" -> GroupLock.eagerFamily(slots);
            case "recycling" -> GroupLock.recyclingFamily(slots);
            case "localSpin" -> GroupLock.localSpinFamily(slots);
            default -> throw new IllegalArgumentException("There is no variant " + variant);
        };
        for (int lock = 0; lock < LOCKS; lock++) {
            locks[lock] = family.get();
        }
    }

    public boolean enter(int client, int lock, String session) {
        holds[client][lock] = locks[lock].enter(session);
        int own = SESSIONS.indexOf(session);
        sessions[client][lock] = own;
        inside[lock][own][client] = true;
        for (boolean rival : inside[lock][1 - own]) {
            if (rival) {
                throw new AssertionError("A client of the other session seems to be inside");
            }
        }
        return true;
    }

    public void exit(int client, int lock) {
        inside[lock][sessions[client][lock]][client] = false;
        holds[client][lock].close();
    }

    /** With {@link #await}, lets a scenario start a thread late, and so reach further. Stages count up from 1. */
    public void reach(int stage) {
        reached = stage;
    }

    public void await(int stage) {
        while (reached < stage) {
            Thread.onSpinWait();
        }
    }

    /** For more clients than slots. */
    public void passUnlessRefused(int client, String session) {
        try {
            enter(client, 0, session);
        } catch (IllegalStateException allSlotsTaken) {
            return;
        }
        exit(client, 0);
    }

    /** One passage through the first lock. */
    public boolean pass(int client, String session) {
        enter(client, 0, session);
        exit(client, 0);
        return true;
    }
}
