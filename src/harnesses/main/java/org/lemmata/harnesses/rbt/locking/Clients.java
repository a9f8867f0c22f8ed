package org.lemmata.harnesses.rbt.locking;

import org.lemmata.kit.set.SequentialSet;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** What Lincheck calls. */
public final class Clients extends SequentialSet {
    public Clients() {
        super(new LockingRedBlackTree<>());
    }

    @Override
    public String contents() {
        return Shapes.contents((LockingRedBlackTree<Integer>) keys);
    }
}
