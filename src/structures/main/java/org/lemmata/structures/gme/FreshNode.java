package org.lemmata.structures.gme;

/** A node that serves one request, or starts one lock. */
final class FreshNode extends Node {
    private final int owner;

    /** A request, which counts its owner as inside from the start. */
    FreshNode(int owner, GroupLock instance, Object session) {
        this.owner = owner;
        this.instance = instance;
        this.session = session;
        this.size = 1;
    }

    /** A blank, for a lock to start with. */
    FreshNode() {
        this.owner = 0;
    }

    @Override
    int owner() {
        return owner;
    }
}
