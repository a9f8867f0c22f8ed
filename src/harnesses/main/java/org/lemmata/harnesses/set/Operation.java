package org.lemmata.harnesses.set;

import java.util.Set;

/** A call on a set. */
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

    public boolean applyTo(Set<Integer> set) {
        return kind == Kind.ADD ? set.add(key) : kind == Kind.REMOVE ? set.remove(key) : set.contains(key);
    }
}
