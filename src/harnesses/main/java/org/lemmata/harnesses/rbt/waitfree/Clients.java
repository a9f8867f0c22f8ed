package org.lemmata.harnesses.rbt.waitfree;

import java.util.Comparator;
import org.lemmata.harnesses.iteration.IteratedMap;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** What Lincheck and explore call. It has no more slots than the scenarios have threads, so that helping is common. */
public final class Clients extends IteratedMap {
    public Clients() {
        this(3);
    }

    public Clients(int slots) {
        super(new WaitFreeRedBlackTree<>(Comparator.<Integer>naturalOrder(), slots));
    }

    @Override
    public String contents() {
        return Shapes.contents(map);
    }
}
