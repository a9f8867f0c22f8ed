package org.lemmata.harnesses.rbt.locking;

import org.lemmata.harnesses.iteration.IteratedSet;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** What Lincheck and explore call. */
public final class Clients extends IteratedSet {
    public Clients() {
        super(new LockingRedBlackTree<>());
    }

    @Override
    public String contents() {
        return Shapes.contents((LockingRedBlackTree<Integer>) keys);
    }
}
