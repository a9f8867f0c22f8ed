package org.lemmata.harnesses.rbt.locking;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.List;
import org.lemmata.harnesses.rbt.Shape;
import org.lemmata.harnesses.rbt.Shape.View;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** Shows the tree's nodes to the validator. */
final class Shapes {
    private Shapes() {}

    static Shape of(LockingRedBlackTree<Integer> set) {
        return new Shape(read(read(read(set, "tree"), "sentinel"), "left"), Shapes::view);
    }

    /** As a set prints itself, if it is valid. */
    static String contents(LockingRedBlackTree<Integer> set) {
        return "[" + of(set).contents() + "]";
    }

    static boolean isLeaf(Object node) {
        return node.getClass().getName().endsWith(".Leaf");
    }

    private static View view(Object node) {
        boolean red = !isLeaf(node) && (boolean) read(node, "red");
        Object key = readOrNull(node, "key");
        return isLeaf(node)
                ? new View(red, key, List.of(), String.valueOf(key), false)
                : new View(red, key, List.of(read(node, "left"), read(node, "right")), "", readInt(node, "scm") != 0);
    }
}
