package org.lemmata.harnesses.bst;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.structures.bst.LockFreeBst;

/** Validates a tree that is at rest, by its links and not by its own methods. */
final class Shape {
    private final List<Integer> keys = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private Shape() {}

    /** Its keys in order, as a list prints them; and then anything that is wrong. */
    static String of(LockFreeBst<Integer> set) {
        Shape shape = new Shape();
        Object top = read(read(read(set, "root"), "left"), "to");
        shape.link(top, "left", top, Integer.MIN_VALUE, Integer.MAX_VALUE);
        return shape.keys + String.join("; ", shape.faults);
    }

    /** A link is clean, and leads to a subtree with keys between the bounds, or else is a thread to the next node. */
    private void link(Object owner, String side, Object next, int low, int high) {
        Object link = read(owner, side);
        Object to = read(link, "to");
        String kind = read(link, "kind").toString();
        if (kind.equals("UT") && readOrNull(to, "key") instanceof Integer key && low < key && key < high) {
            if (!read(read(to, "back"), "to").equals(owner) || readOrNull(to, "pre") != null) {
                faults.add(key + " has a wrong backlink or prelink");
            }
            link(to, "left", to, low, key);
            keys.add(key);
            link(to, "right", next, key, high);
        } else if (!kind.equals("TH") || !to.equals(next)) {
            faults.add("the %s link of %s is %s, to %s"
                    .formatted(side, readOrNull(owner, "key"), kind, readOrNull(to, "key")));
        }
    }
}
