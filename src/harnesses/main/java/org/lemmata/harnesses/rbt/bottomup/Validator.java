package org.lemmata.harnesses.rbt.bottomup;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Looks at a tree in which no operation is pending. */
final class Validator {
    private final List<Integer> keys = new ArrayList<>();
    private final Set<String> faults = new TreeSet<>();
    private int height;

    Validator(Set<Integer> set) {
        blackHeight(read(read(set, "tree"), "root"), null, 0);
    }

    /** As a set prints itself, if it is valid. */
    String contents() {
        return keys + String.join(", ", faults);
    }

    Set<String> faults() {
        return faults;
    }

    int height() {
        return height;
    }

    private int blackHeight(@Nullable Object edge, @Nullable Object parent, int depth) {
        Object node = edge == null ? null : readOrNull(edge, "down");
        if (edge == null || node == null) {
            height = Math.max(height, depth);
            return 0;
        }
        boolean red = (boolean) read(node, "red");
        require(Objects.equals(readOrNull(edge, "up"), parent), "an edge points up at another node");
        require(!red || (parent != null && !(boolean) read(parent, "red")), "a red node has no black parent");
        int left = blackHeight(readOrNull(node, "left"), node, depth + 1);
        int key = (int) read(node, "key");
        require(keys.isEmpty() || keys.get(keys.size() - 1) < key, "the keys are out of order");
        keys.add(key);
        require(left == blackHeight(readOrNull(node, "right"), node, depth + 1), "two paths differ in black nodes");
        return red ? left : left + 1;
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
