package org.lemmata.structures.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A node of a window, private to one thread. It starts shut, when only its colour is known and whether it is a leaf.
 * Opening it gives its key and its children, and makes it part of what is copied.
 *
 * @param <N> how the tree refers to its own nodes
 */
public final class Part<N> {
    private final @Nullable N source;
    private final boolean leaf;
    private boolean open;
    private @Nullable Object key;
    private long brief;
    private @Nullable Part<N> left;
    private @Nullable Part<N> right;
    boolean red;

    private Part(@Nullable N source, boolean red, boolean leaf) {
        this.source = source;
        this.red = red;
        this.leaf = leaf;
    }

    public static <N> Part<N> shut(N source, boolean red, boolean leaf) {
        return new Part<>(source, red, leaf);
    }

    static <N> Part<N> newLeaf(@Nullable Object key) {
        Part<N> leaf = new Part<>(null, false, true);
        leaf.openLeaf(key);
        return leaf;
    }

    static <N> Part<N> newRedBranch(Object key, Part<N> left, Part<N> right) {
        Part<N> branch = new Part<>(null, true, false);
        branch.openBranch(key, Abbreviation.of(key), left, right);
        return branch;
    }

    public void openLeaf(@Nullable Object leafKey) {
        open = true;
        key = leafKey;
    }

    public void openBranch(Object branchKey, long abbreviation, Part<N> leftChild, Part<N> rightChild) {
        open = true;
        key = branchKey;
        brief = abbreviation;
        left = leftChild;
        right = rightChild;
    }

    /** Whether it is the leaf or the branch that an insertion has made, and stands for no node. */
    public boolean isNew() {
        return source == null;
    }

    public N source() {
        return requireNonNull(source);
    }

    public boolean isRed() {
        return red;
    }

    public boolean isLeaf() {
        return leaf;
    }

    public boolean isOpen() {
        return open;
    }

    public @Nullable Object leafKey() {
        return key;
    }

    public Object branchKey() {
        return requireNonNull(key);
    }

    /** The {@link Abbreviation} of a branch's key. */
    public long brief() {
        return brief;
    }

    public Part<N> child(Side side) {
        return requireNonNull(side == Side.LEFT ? left : right);
    }

    boolean hasRedChild() {
        return child(Side.LEFT).red || child(Side.RIGHT).red;
    }

    Part<N> with(Side side, Part<N> child) {
        if (side == Side.LEFT) {
            left = child;
        } else {
            right = child;
        }
        return this;
    }

    /** Gives it this colour, and makes both children black. */
    Part<N> overBlack(boolean isRed) {
        red = isRed;
        child(Side.LEFT).red = false;
        child(Side.RIGHT).red = false;
        return this;
    }

    /** The child on this side comes up, and is returned. */
    Part<N> rotate(Side side) {
        Part<N> child = child(side);
        return child.with(side.other(), with(side, child.child(side.other())));
    }
}
