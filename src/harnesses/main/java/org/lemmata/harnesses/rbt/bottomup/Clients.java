package org.lemmata.harnesses.rbt.bottomup;

import org.lemmata.kit.set.SequentialSet;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;

/** What Lincheck calls. */
public final class Clients extends SequentialSet {
    public Clients() {
        super(new BottomUpRedBlackTree<>());
    }

    @Override
    public String contents() {
        return new Validator(keys).contents();
    }
}
