package org.lemmata.harnesses.bst;

import org.lemmata.kit.set.SequentialSet;
import org.lemmata.structures.bst.LockFreeBst;

/** What Lincheck calls. */
public final class Clients extends SequentialSet {
    public Clients() {
        super(new LockFreeBst<>());
    }

    @Override
    public String contents() {
        return Shape.of((LockFreeBst<Integer>) keys);
    }
}
