package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.List;

/**
 * A concurrent program without loops, over three int locations that start at 0. A register is a local variable that
 * starts at 0 and that one instruction sets; no two instructions of a program set the same one.
 *
 * <p>An outcome of the program is one number for each thread, which encodes its registers, and then one that encodes the
 * final values of the locations.
 */
record SmallProgram(List<List<Instruction>> threads) {
    /** An encoded list of values gives two decimal digits to each. */
    static final int RADIX = 100;

    enum Location {
        X,
        Y,
        Z
    }

    /** A volatile fence is {@code fullFence}. */
    enum Mode {
        PLAIN,
        OPAQUE,
        ACQUIRE,
        RELEASE,
        VOLATILE
    }

    /** The sum of a constant and, unless it is {@link #NONE}, a register. */
    record Value(int register, int constant) {
        static final int NONE = -1;

        static Value of(int constant) {
            return new Value(NONE, constant);
        }
    }

    sealed interface Instruction {}

    /** An instruction that reads a location into a register. */
    sealed interface Reading extends Instruction {
        int register();

        Location location();

        Mode mode();
    }

    record Read(int register, Location location, Mode mode) implements Reading {}

    record GetAndAdd(int register, Location location, Mode mode, int delta) implements Reading {}

    record GetAndSet(int register, Location location, Mode mode, Value value) implements Reading {}

    record CompareAndExchange(int register, Location location, Mode mode, int expected, Value value)
            implements Reading {}

    record Write(Location location, Mode mode, Value value) implements Instruction {}

    record Fence(Mode mode) implements Instruction {}

    record IfEqual(int register, int constant, List<Instruction> then, List<Instruction> otherwise)
            implements Instruction {}

    /** The registers that the code may set, in the order of its text. */
    static List<Integer> registers(List<Instruction> code) {
        List<Integer> registers = new ArrayList<>();
        for (Instruction instruction : code) {
            if (instruction instanceof Reading reading) {
                registers.add(reading.register());
            } else if (instruction instanceof IfEqual branch) {
                registers.addAll(registers(branch.then()));
                registers.addAll(registers(branch.otherwise()));
            }
        }
        return registers;
    }

    static String encode(List<Integer> values) {
        int encoded = 0;
        for (int value : values) {
            encoded = encoded * RADIX + value;
        }
        return Integer.toString(encoded);
    }
}
