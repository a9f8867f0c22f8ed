package org.lemmata.kit.set;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lemmata.checker.lockstep.SpecValue;

/** A call on a set, or on a map: put, remove or get. */
public record Operation(Kind kind, int key) {
    public enum Kind {
        ADD,
        REMOVE,
        CONTAINS
    }

    /** Reads the kind's initial, in either case, and the key: {@code R20}. */
    public static Operation parse(String word) {
        Kind kind = switch (word.charAt(0)) {
            case 'A', 'a' -> Kind.ADD;
            case 'R', 'r' -> Kind.REMOVE;
            case 'C', 'c' -> Kind.CONTAINS;
            default -> throw new IllegalArgumentException(word + " does not start with A, R or C");
        };
        return new Operation(kind, Integer.parseInt(word.substring(1)));
    }

    /** The one that a process has just called, in a specification with the variable {@code script}. */
    public static Operation calledBy(String process, SpecValue state) {
        SpecValue called = state.get("script").get(process).get(1);
        return new Operation(
                Kind.valueOf(called.get("kind").asText().toUpperCase(Locale.ROOT)),
                called.get("key").asInt());
    }

    /** Returns the value that the key had, or 0 if it was absent. So no value may be 0, and a map that returns one is wrong. */
    public int applyTo(Map<Integer, Integer> map, int value) {
        Integer found = kind == Kind.ADD ? map.put(key, value) : kind == Kind.REMOVE ? map.remove(key) : map.get(key);
        if (found != null && found == 0) {
            throw new AssertionError(this + " found the value 0, which stands for an absent key");
        }
        return requireNonNullElse(found, 0);
    }

    public boolean applyTo(Set<Integer> set) {
        return kind == Kind.ADD ? set.add(key) : kind == Kind.REMOVE ? set.remove(key) : set.contains(key);
    }
}
