package org.lemmata.structures.rbt.bottomup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins a node to a child. It outlives both: one operation replaces the child by its {@code down}, while another
 * replaces the parent and turns its {@code up}. The root's edge has nothing above it.
 */
final class Edge {
    static final VarHandle UP;
    static final VarHandle DOWN;

    static {
        try {
            UP = MethodHandles.lookup().findVarHandle(Edge.class, "up", Node.class);
            DOWN = MethodHandles.lookup().findVarHandle(Edge.class, "down", Node.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    volatile @Nullable Node up;
    volatile @Nullable Node down;

    /** For the root of an empty tree. */
    Edge() {}

    Edge(Node up, Draft down, List<Node> keepers) {
        this.up = up;
        this.down = new Node(down, this, keepers, node -> null);
    }
}
