package org.lemmata.harnesses.rbt.waitfree;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.List;
import java.util.Map;
import org.lemmata.harnesses.rbt.Shape;
import org.lemmata.harnesses.rbt.Shape.View;

/** Shows the nodes of a {@code WaitFreeRedBlackTree} to the validator. */
final class Shapes {
    private Shapes() {}

    static Shape of(Map<Integer, Integer> map) {
        return new Shape(read(read(map, "tree"), "root"), Shapes::view);
    }

    /** As a map prints itself, if it is valid. */
    static String contents(Map<Integer, Integer> map) {
        return "{" + of(map).contents() + "}";
    }

    private static View view(Object pointer) {
        Object data = read(pointer, "data");
        boolean red = (boolean) read(data, "red");
        Object key = readOrNull(data, "key");
        boolean owned = readOrNull(data, "op") != null && readOrNull(data, "next") == null;
        return readOrNull(data, "left") == null
                ? new View(red, key, List.of(), key + "=" + read(read(read(data, "record"), "gate"), "value"), owned)
                : new View(red, key, List.of(read(data, "left"), read(data, "right")), "", owned);
    }
}
