package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A method's local variables and operands. Only a thread's own copy of its top frame is ever changed. */
final class Frame {
    final Code code;
    final @Nullable Frame caller;
    final int depth;

    /** A long or a double is followed by an empty slot. */
    final @Nullable Object[] slots;

    /** The next instruction. */
    int pc;

    /** The first free slot. */
    int top;

    /** The last times that it came to the start of a loop. */
    Loops.@Nullable Lap laps;

    /** What to unlock when it ends, if its method is synchronized. */
    @Nullable
    Object monitor;

    Frame(Code code, @Nullable Frame caller) {
        this(code, caller, new Object[code.method.node.maxLocals + code.method.node.maxStack]);
        top = code.method.node.maxLocals;
    }

    private Frame(Code code, @Nullable Frame caller, @Nullable Object[] slots) {
        this.code = code;
        this.caller = caller;
        this.slots = slots;
        depth = caller == null ? 0 : caller.depth + 1;
    }

    Frame copy() {
        Frame copy = new Frame(code, caller, Arrays.copyOf(slots, slots.length));
        copy.pc = pc;
        copy.top = top;
        copy.laps = laps;
        copy.monitor = monitor;
        return copy;
    }

    JavaClass owner() {
        return code.method.owner;
    }

    Site site() {
        return code.site(pc - 1);
    }

    void push(@Nullable Object value) {
        slots[top++] = value;
    }

    void push(@Nullable Object value, int size) {
        if (size > 0) {
            push(value);
        }
        if (size > 1) {
            push(null);
        }
    }

    @Nullable
    Object pop() {
        return slots[--top];
    }

    @Nullable
    Object pop(int size) {
        top -= size;
        return size == 0 ? null : slots[top];
    }

    int popInt() {
        return (Integer) requireNonNull(pop());
    }

    /** Copies the top so many slots, and puts the copy so many slots further down. */
    void duplicate(int count, int below) {
        System.arraycopy(slots, top - count - below, slots, top - below, count + below);
        System.arraycopy(slots, top, slots, top - count - below, count);
        top += count;
    }
}
