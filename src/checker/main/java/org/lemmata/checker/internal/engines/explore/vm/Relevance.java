package org.lemmata.checker.internal.engines.explore.vm;

import static org.objectweb.asm.Opcodes.*;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Says which local variables can affect what a thread does. One that only decides how the thread passes the time, such as
 * the count of a back-off, cannot.
 */
final class Relevance {
    /** Methods that have no effect here. {@code interrupt} stops a run, and is only ever called to restore an interrupt. */
    private static final Pattern IDLE = Pattern.compile(
            "java/lang/Thread\\.(onSpinWait|yield|sleep|currentThread|interrupted|isInterrupted|interrupt)"
                    + "|java/util/concurrent/locks/LockSupport\\.parkNanos|java/util/concurrent/TimeUnit\\.sleep"
                    + "|java/lang/Math\\.(min|max|abs)");

    /** How far calls are followed. Beyond that, a call and all of its arguments matter. */
    private static final int DEEPEST = 4;

    /** @param arguments those that matter to its effects */
    record Callee(boolean idle, IntPredicate arguments) {
        static final Callee UNKNOWN = new Callee(false, argument -> true);
    }

    private record Loop(Code code, int start) {}

    private record Variable(Code code, int loopStart, int slot) {}

    private final Program program;
    private final boolean parksAreIdle;
    private final Map<Loop, BitSet> loops = new HashMap<>();
    private final Map<JavaMethod, Callee> callees = new HashMap<>();
    private final Set<Variable> dismissed = new HashSet<>();
    private int depth;

    /** @param parksAreIdle of those with a time limit, which is true only if nobody unparks */
    Relevance(Program program, boolean parksAreIdle) {
        this.program = program;
        this.parksAreIdle = parksAreIdle;
    }

    boolean matters(Code code, int loopStart, int slot) {
        boolean matters = isNeeded(code, loopStart, slot);
        if (!matters) {
            dismissed.add(new Variable(code, loopStart, slot));
        }
        return matters;
    }

    /** Whether a variable that it has said does not matter decides on a park. */
    boolean hasDismissedParks() {
        Relevance stricter = new Relevance(program, false);
        return dismissed.stream().anyMatch(each -> stricter.isNeeded(each.code, each.loopStart, each.slot));
    }

    private boolean isNeeded(Code code, int loopStart, int slot) {
        return loops.computeIfAbsent(new Loop(code, loopStart), loop -> {
                    AbstractInsnNode start = code.instructions[loopStart];
                    return new Slice(code.method, this, node -> node.equals(start) || isReturn(node) || hasEffect(node))
                            .neededAt(start);
                })
                .get(slot);
    }

    static boolean isReturn(AbstractInsnNode node) {
        return node.getOpcode() >= IRETURN && node.getOpcode() <= RETURN;
    }

    private boolean hasEffect(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        if (node instanceof MethodInsnNode call) {
            return !callee(call).idle;
        } else if (opcode == GETSTATIC || opcode == GETFIELD) {
            return !isFinal((FieldInsnNode) node);
        } else if (opcode == IDIV || opcode == IREM || opcode == LDIV || opcode == LREM) {
            return !isNonZeroConstant(node.getPrevious());
        }
        return (opcode >= IALOAD && opcode <= SALOAD)
                || (opcode >= IASTORE && opcode <= SASTORE)
                || (opcode > RETURN && opcode != IFNULL && opcode != IFNONNULL);
    }

    private static boolean isNonZeroConstant(AbstractInsnNode node) {
        return (node.getOpcode() >= ICONST_1 && node.getOpcode() <= ICONST_5)
                || (node instanceof IntInsnNode number && number.operand != 0)
                || (node instanceof LdcInsnNode constant
                        && constant.cst instanceof Number value
                        && value.longValue() != 0);
    }

    private boolean isFinal(FieldInsnNode access) {
        try {
            return program.classes.field(access).isFinal();
        } catch (Unsupported missing) {
            return false;
        }
    }

    Callee callee(MethodInsnNode call) {
        if (IDLE.matcher(call.owner + "." + call.name).matches() && (parksAreIdle || !call.name.equals("parkNanos"))) {
            return new Callee(true, argument -> false);
        }
        try {
            JavaMethod method = program.classes.method(call);
            boolean fixed = call.getOpcode() == INVOKESTATIC
                    || method.is(ACC_PRIVATE | ACC_FINAL)
                    || method.owner.is(ACC_FINAL);
            return fixed && !method.owner.isJdk && !method.is(ACC_NATIVE | ACC_SYNCHRONIZED)
                    ? callee(method)
                    : Callee.UNKNOWN;
        } catch (Unsupported missing) {
            return Callee.UNKNOWN;
        }
    }

    private Callee callee(JavaMethod method) {
        Callee known = callees.get(method);
        if (known != null || depth == DEEPEST) {
            return known != null ? known : Callee.UNKNOWN;
        }
        depth++;
        Slice slice = new Slice(method, this, this::hasEffect);
        depth--;
        BitSet slots = slice.neededAt(method.node.instructions.getFirst());
        Callee found = new Callee(
                slice.isEmpty(),
                argument -> slots.get(Stream.of(method.parameters)
                        .limit(argument)
                        .mapToInt(Type::getSize)
                        .sum()));
        // One that was met deeper down may have been cut short.
        if (depth == 0) {
            callees.put(method, found);
        }
        return found;
    }
}
