package org.lemmata.harnesses.gme;

import org.lemmata.structures.gme.GroupLock;

/**
 * What Java PathFinder runs. Each argument is a thread, with a letter for each of its passages that names the session.
 * Whenever {@code enter} returns, {@link GroupExclusion} must admit the thread too.
 */
public final class PathFinderDriver extends Thread {
    private final GroupLock lock;
    private final GroupExclusion specification;
    private final int client;
    private final String[] sessions;

    private PathFinderDriver(GroupLock lock, GroupExclusion specification, int client, String script) {
        this.lock = lock;
        this.specification = specification;
        this.client = client;
        this.sessions = new String[script.length()];
        for (int i = 0; i < sessions.length; i++) {
            sessions[i] = script.substring(i, i + 1);
        }
    }

    public static void main(String[] scripts) {
        GroupLock lock = GroupLock.family(scripts.length).get();
        GroupExclusion specification = new GroupExclusion();
        // Classes are loaded now, and not in every interleaving.
        new PathFinderDriver(GroupLock.family(1).get(), specification, 0, "ab").makePassages();
        Thread[] threads = new Thread[scripts.length];
        for (int client = 0; client < scripts.length; client++) {
            threads[client] = new PathFinderDriver(lock, specification, client, scripts[client]);
        }
        for (Thread thread : threads) {
            thread.start();
        }
    }

    @Override
    public void run() {
        makePassages();
    }

    private void makePassages() {
        for (String session : sessions) {
            try (GroupLock.Hold hold = lock.enter(session)) {
                synchronized (specification) {
                    if (!specification.enter(client, 0, session)) {
                        throw new AssertionError("The lock let a thread in, but the specification does not");
                    }
                }
                synchronized (specification) {
                    specification.exit(client, 0);
                }
            }
        }
    }
}
