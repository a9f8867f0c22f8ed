package org.lemmata.harnesses.bst;

import org.lemmata.harnesses.iteration.IteratedSet;
import org.lemmata.structures.bst.LockFreeBst;

/** What Lincheck and explore call. */
public final class Clients extends IteratedSet {
    public Clients() {
        super(new LockFreeBst<>());
    }

    @Override
    public String contents() {
        return Shape.of((LockFreeBst<Integer>) keys);
    }
}
