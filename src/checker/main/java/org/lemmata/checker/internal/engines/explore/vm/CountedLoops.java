package org.lemmata.checker.internal.engines.explore.vm;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the loops of a method that may go on for ever: all but those that count an int up to a bound, or down to 0. */
final class CountedLoops {
    private CountedLoops() {}

    /** Their first instructions. */
    static Set<AbstractInsnNode> others(JavaMethod method) {
        Code code = new Code(method);
        return IntStream.range(0, code.opcodes.length)
                .filter(start -> code.startsLoop[start] && !isCounted(code, start))
                .mapToObj(start -> code.instructions[start])
                .collect(Collectors.toSet());
    }

    private static boolean isCounted(Code code, int start) {
        int[] jumpsBack = IntStream.range(start, code.opcodes.length)
                .filter(at -> code.targetsOf(at).contains(start))
                .toArray();
        if (code.opcodes[start] != ILOAD || jumpsBack.length != 1) {
            return false;
        }
        int end = jumpsBack[0];
        int counter = code.operands[start];
        int[] changes = IntStream.range(start, end)
                .filter(at -> (code.opcodes[at] == IINC || code.opcodes[at] == ISTORE) && code.operands[at] == counter)
                .toArray();
        if (changes.length != 1 || !(code.instructions[changes[0]] instanceof IincInsnNode change)) {
            return false;
        }
        boolean isSkipped =
                IntStream.range(start, end).anyMatch(at -> code.targetsOf(at).contains(end));
        int test = changes[0] == start + 1 ? start + 2 : start + 1;
        if (changes[0] != start + 1 && (changes[0] != end - 1 || isSkipped)) {
            return false;
        }
        return change.incr == -1
                ? code.opcodes[test] == IFLE && code.operands[test] > end
                : change.incr == 1 && staysBelow(code, test, end);
    }

    /** Whether the instructions from here work out one int, and leave the loop unless the counter is less. */
    private static boolean staysBelow(Code code, int from, int end) {
        int operands = 0;
        for (int at = from; at < end; at++) {
            int opcode = code.opcodes[at];
            if (opcode == IF_ICMPGE) {
                return operands == 1 && code.operands[at] > end;
            }
            boolean pushes = opcode == ILOAD
                    || opcode == GETSTATIC
                    || (opcode >= ICONST_M1 && opcode <= ICONST_5)
                    || (opcode >= BIPUSH && opcode <= LDC);
            boolean combines = List.of(IADD, ISUB, IMUL, IDIV, IREM, ISHL, ISHR, IUSHR, IAND, IOR)
                            .contains(opcode)
                    || (code.instructions[at] instanceof MethodInsnNode call
                            && opcode == INVOKESTATIC
                            && call.desc.equals("(II)I"));
            operands += pushes ? 1 : -1;
            if (operands < 1 || !(pushes || combines)) {
                return false;
            }
        }
        return false;
    }
}
