package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * A node of a decision tree. It is a result, or else it asks for one value and has a branch for each answer that it has had.
 *
 * <p>Threads share a tree without locks. A race can lose a branch. It cannot give a wrong one, since what a node says is in
 * its final fields.
 */
final class Decisions<T> {
    /** How many places a branch may have in a table. */
    private static final int PLACES = 4;

    /** What it asks for. Near the root of a tree that is null, for the next argument. */
    final @Nullable Probe probe;

    final @Nullable T result;

    /** The answer that leads here. */
    private final Val answer;

    private final int hash;
    private @Nullable Decisions<T> @Nullable [] branches;

    private Decisions(Val answer, @Nullable Probe probe, @Nullable T result) {
        this.answer = answer;
        this.hash = (int) answer.hash;
        this.probe = probe;
        this.result = result;
    }

    static <T> Decisions<T> asking(Val answer, @Nullable Probe probe) {
        return new Decisions<>(answer, probe, null);
    }

    static <T> Decisions<T> giving(Val answer, T result) {
        return new Decisions<>(answer, null, result);
    }

    @Nullable
    Decisions<T> branch(Val value) {
        @Nullable Decisions<T>[] table = branches;
        int sought = (int) value.hash;
        for (int i = 0; table != null && i < PLACES; i++) {
            Decisions<T> branch = table[(sought + i) & (table.length - 1)];
            if (branch == null || (branch.hash == sought && Val.same(branch.answer, value))) {
                return branch;
            }
        }
        return null;
    }

    void add(Decisions<T> branch) {
        @Nullable Decisions<T>[] table = branches;
        if (table == null || !place(branch, table)) {
            @SuppressWarnings("unchecked")
            @Nullable
            Decisions<T>[] larger = (Decisions<T>[]) new Decisions<?>[table == null ? 2 : 2 * table.length];
            place(branch, larger);
            for (int i = 0; table != null && i < table.length; i++) {
                Decisions<T> old = table[i];
                if (old != null) {
                    place(old, larger);
                }
            }
            branches = larger;
        }
    }

    private boolean place(Decisions<T> branch, @Nullable Decisions<T>[] table) {
        for (int i = 0; i < PLACES; i++) {
            int index = (branch.hash + i) & (table.length - 1);
            if (table[index] == null) {
                table[index] = branch;
                return true;
            }
        }
        return false;
    }
}
