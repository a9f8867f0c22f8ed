package org.lemmata.harnesses.bst;

import org.lemmata.kit.set.Race;
import org.lemmata.structures.bst.LockFreeBst;

/** What Java PathFinder runs. */
public final class PathFinderDriver {
    private PathFinderDriver() {}

    public static void main(String[] arguments) throws InterruptedException {
        Race.run(new LockFreeBst<>(), arguments);
    }
}
