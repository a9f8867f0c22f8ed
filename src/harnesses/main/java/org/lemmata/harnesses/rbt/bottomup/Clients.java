package org.lemmata.harnesses.rbt.bottomup;

import org.lemmata.harnesses.iteration.IteratedSet;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;

/** What Lincheck and explore call. */
public final class Clients extends IteratedSet {
    public Clients() {
        super(new BottomUpRedBlackTree<>());
    }

    @Override
    public String contents() {
        return new Validator(keys).contents();
    }
}
