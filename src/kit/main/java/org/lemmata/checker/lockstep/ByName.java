package org.lemmata.checker.lockstep;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A projection without code. Each of the object's fields that is named like a variable of the specification, or for a node like
 * one of its fields, is compared with that. An atomic stands for its content, an enum's constant for its name, and an array or
 * a queue for a list.
 *
 * @param results more variables, each a function from processes, with each one's last result
 * @param busy the processes that are in a call, whose entries may differ
 */
public record ByName(Object object, Map<String, Map<String, @Nullable Object>> results, Set<String> busy) {
    /** Just the object's fields. */
    public ByName(Object object) {
        this(object, Map.of(), Set.of());
    }
}
