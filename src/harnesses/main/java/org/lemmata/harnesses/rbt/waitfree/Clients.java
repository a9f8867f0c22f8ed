package org.lemmata.harnesses.rbt.waitfree;

import java.util.Comparator;
import org.lemmata.kit.set.SequentialMap;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** What Lincheck calls. It has no more slots than the scenarios have threads, so that helping is common. */
public final class Clients extends SequentialMap {
    public Clients() {
        super(new WaitFreeRedBlackTree<>(Comparator.<Integer>naturalOrder(), 3));
    }

    @Override
    public String contents() {
        return Shapes.contents(map);
    }
}
