package org.lemmata.checker.internal.engines.explore.vm;

import static org.objectweb.asm.Opcodes.*;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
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
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Says which local variables can affect what a thread does. One that only decides how the thread passes the time, such as
 * the count of a back-off, cannot.
 */
final class Relevance {
    /** Methods that have no effect here, and throw nothing, whatever they are given. */
    private static final Pattern IDLE = Pattern.compile(
            "java/lang/Thread\\.(onSpinWait|yield|currentThread|interrupted)|java/lang/Math\\.(min|max|abs)");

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
                    return new Slice(
                                    code.method,
                                    this,
                                    node -> node.equals(start) || isReturn(node) || hasEffect(code.method, node))
                            .neededAt(start);
                })
                .get(slot);
    }

    static boolean isReturn(AbstractInsnNode node) {
        return node.getOpcode() >= IRETURN && node.getOpcode() <= RETURN;
    }

    /** Whatever may throw has one. */
    private boolean hasEffect(JavaMethod method, AbstractInsnNode node) {
        int opcode = node.getOpcode();
        if (node instanceof MethodInsnNode call) {
            return !callee(call).idle;
        } else if (opcode == GETSTATIC || opcode == GETFIELD) {
            boolean ofThis = !method.is(ACC_STATIC) && node.getPrevious() instanceof VarInsnNode load && load.var == 0;
            return !((opcode == GETSTATIC || ofThis) && isConstant((FieldInsnNode) node));
        } else if (opcode == IDIV || opcode == IREM || opcode == LDIV || opcode == LREM) {
            return constant(node.getPrevious()).orElse(0L) == 0;
        }
        return (opcode >= IALOAD && opcode <= SALOAD)
                || (opcode >= IASTORE && opcode <= SASTORE)
                || (opcode > RETURN && opcode != IFNULL && opcode != IFNONNULL);
    }

    private static Optional<Long> constant(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        if (opcode >= ICONST_M1 && opcode <= LCONST_1) {
            return Optional.of((long) opcode - (opcode >= LCONST_0 ? LCONST_0 : ICONST_0));
        } else if (node instanceof IntInsnNode number && opcode != NEWARRAY) {
            return Optional.of((long) number.operand);
        }
        return node instanceof LdcInsnNode load && load.cst instanceof Number number
                ? Optional.of(number.longValue())
                : Optional.empty();
    }

    private boolean isConstant(FieldInsnNode access) {
        try {
            JavaField field = program.classes.field(access);
            return field.isFinal() && field.owner().isReady();
        } catch (Unsupported missing) {
            return false;
        }
    }

    Callee callee(MethodInsnNode call) {
        if (isPause(call)) {
            return new Callee(true, argument -> false);
        }
        try {
            JavaMethod method = program.classes.method(call);
            boolean isStatic = call.getOpcode() == INVOKESTATIC;
            boolean fixed = isStatic
                    ? method.owner.isReady()
                    : method.is(ACC_PRIVATE | ACC_FINAL) || method.owner.is(ACC_FINAL);
            if (!fixed || method.owner.isJdk || method.is(ACC_NATIVE | ACC_SYNCHRONIZED)) {
                return Callee.UNKNOWN;
            }
            Callee body = callee(method);
            // The receiver may be null.
            return isStatic ? body : new Callee(false, argument -> argument == 0 || body.arguments.test(argument));
        } catch (Unsupported missing) {
            return Callee.UNKNOWN;
        }
    }

    /** A sleep is one only if it is plain that its arguments are good. */
    private boolean isPause(MethodInsnNode call) {
        AbstractInsnNode last = call.getPrevious();
        return switch (call.owner + "." + call.name) {
            case "java/util/concurrent/locks/LockSupport.parkNanos" -> parksAreIdle;
            case "java/lang/Thread.sleep" ->
                call.desc.equals("(J)V") && constant(last).orElse(-1L) >= 0;
            case "java/util/concurrent/TimeUnit.sleep" ->
                constant(last).isPresent()
                        && last.getPrevious() instanceof FieldInsnNode unit
                        && unit.owner.equals(call.owner);
            default -> IDLE.matcher(call.owner + "." + call.name).matches();
        };
    }

    private Callee callee(JavaMethod method) {
        Callee known = callees.get(method);
        if (known != null || depth == DEEPEST) {
            return known != null ? known : Callee.UNKNOWN;
        }
        depth++;
        Slice slice = new Slice(method, this, node -> hasEffect(method, node));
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
