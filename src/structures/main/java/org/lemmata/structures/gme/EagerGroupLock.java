package org.lemmata.structures.gme;

/**
 * A variant of our own, in which a request tries once to join the head's session before it announces itself. One that
 * gets in so is a guest: it has made no node and borrowed no slot.
 *
 * <p>The labels are those of {@code specs/gme/EagerLock.tla}.
 */
final class EagerGroupLock extends StarvationFreeGroupLock {
    EagerGroupLock(Family family) {
        super(family, new FreshNode());
    }

    @Override
    boolean admitsAsGuest(Passage passage) {
        Node current = head; // Glance
        return passage.compatible(current) && join(current);
    }

    /**
     * Otherwise one dead node that a stalled thread refers to, or that the collector has not yet looked at, would keep
     * every later one alive. The link must stay set, so that a late append fails.
     */
    @Override
    void claim(int me, Node retiree) {
        retiree.next = retiree; // Unlink
    }
}
