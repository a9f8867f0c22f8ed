package org.lemmata.harnesses.rbt.locking;

import org.lemmata.kit.set.Race;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** What Java PathFinder runs. */
public final class PathFinderDriver {
    private PathFinderDriver() {}

    public static void main(String[] arguments) throws InterruptedException {
        Race.run(new LockingRedBlackTree<>(), arguments);
    }
}
