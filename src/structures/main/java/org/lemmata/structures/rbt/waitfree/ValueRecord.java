package org.lemmata.structures.rbt.waitfree;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * A key's value, kept outside the tree so that copying a leaf does not race with updating it. Its gate lets requests
 * through one at a time, and gives each slot its turn. Whoever takes the record out of the tree then seals it, and so
 * learns its last value.
 */
final class ValueRecord implements Position {
    /** Stands for no record. */
    static final ValueRecord ABSENT = new ValueRecord(0);

    private static final AtomicReferenceFieldUpdater<ValueRecord, Gate> GATE =
            AtomicReferenceFieldUpdater.newUpdater(ValueRecord.class, Gate.class, "gate");

    private volatile Gate gate;

    /** The last request to pass, with the values before and after it, and the slot whose turn is next. */
    private record Gate(
            Object value, @Nullable Object before, @Nullable Request request, int turn) {}

    /** To give a record a value or, with none, to seal it. */
    static final class Request {
        private final ValueRecord record;
        private final @Nullable Object value;

        /** Set once it has passed, and before any other does. */
        private volatile @Nullable Object before;

        private Request(ValueRecord record, @Nullable Object value) {
            this.record = record;
            this.value = value;
        }
    }

    ValueRecord(Object value) {
        this.gate = new Gate(value, null, null, 0);
    }

    Object value() {
        return gate.value; // ReadValue
    }

    /** Returns the value before, or null if the record was sealed first. A null value seals it. */
    @Nullable
    Object update(@Nullable Object value, Slot own, Slot[] slots) {
        Request mine = new Request(this, value);
        own.update = mine; // AnnounceUpdate
        while (true) {
            Gate seen = gate; // ReadGate
            Request last = seen.request;
            if (last != null) {
                last.before = seen.before; // Acknowledge
            }
            Object before = mine.before; // CheckPassed
            if (before != null || (last != null && last.value == null)) {
                return before;
            }
            Request next = slots[seen.turn].update; // ReadAnnounced
            if (next == null || next == mine || next.record != this || next.before != null) { // CheckOtherPassed
                next = mine;
            }
            Object after = next.value == null ? seen.value : next.value;
            Gate passed = new Gate(after, seen.value, next, (seen.turn + 1) % slots.length);
            if (GATE.compareAndSet(this, seen, passed) && next == mine) { // PassGate
                return seen.value;
            }
        }
    }
}
