package org.lemmata.harnesses.rbt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Validates an external red-black tree that is at rest, by its links and not by its own methods. */
public final class Shape {
    private final Function<Object, View> reader;
    private final List<String> entries = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private int height;

    /**
     * A node of any tree.
     *
     * @param key null in the last leaf
     * @param children none in a leaf
     * @param entry how a leaf is printed
     * @param busy whether an operation has left it locked, marked or owned
     */
    public record View(boolean red, @Nullable Object key, List<Object> children, String entry, boolean busy) {}

    public Shape(Object root, Function<Object, View> reader) {
        this.reader = reader;
        blackHeight(root, 0, false, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Its entries in order, with commas between; and then anything that is wrong. */
    public String contents() {
        return String.join(", ", entries) + String.join("; ", faults);
    }

    public List<String> faults() {
        return faults;
    }

    /** In links. */
    public int height() {
        return height;
    }

    private int blackHeight(Object node, int depth, boolean underRed, int low, int high) {
        View view = reader.apply(node);
        int key = view.key() instanceof Integer number ? number : Integer.MAX_VALUE;
        height = Math.max(height, depth);
        require(low < key && key <= high, key, "is out of order");
        require(
                !view.red() || !(underRed || view.children().isEmpty()),
                key,
                "is red, and is a leaf or has a red parent");
        require(!view.busy(), key, "is still held");
        if (view.children().isEmpty()) {
            if (view.key() != null) {
                entries.add(view.entry());
            }
            return 1;
        }
        int left = blackHeight(view.children().get(0), depth + 1, view.red(), low, key);
        int right = blackHeight(view.children().get(1), depth + 1, view.red(), key, high);
        require(left == right, key, "has subtrees of different black heights");
        return view.red() ? left : left + 1;
    }

    private void require(boolean condition, int key, String fault) {
        if (!condition) {
            faults.add(" " + key + " " + fault);
        }
    }
}
