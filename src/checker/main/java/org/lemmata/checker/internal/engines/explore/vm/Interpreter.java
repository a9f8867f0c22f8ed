package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.text.Text;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Runs a thread's instructions up to its next step. Each of its methods returns that step, or null to go on. */
final class Interpreter {
    private static final int MOST_INSTRUCTIONS = 20_000_000;
    private static final int MOST_STEPS = 2_000;
    private static final int MOST_STEPS_ALONE = 2_000_000;
    private static final String NEW_ARRAYS = "ZCFDBSIJ";

    private final JavaThread thread;
    private final Program program;
    private final Calls calls;

    Interpreter(JavaThread thread) {
        this.thread = thread;
        this.program = thread.program;
        this.calls = new Calls(thread);
    }

    Step run() {
        try {
            int most = thread.origin.sequential ? MOST_STEPS_ALONE : MOST_STEPS;
            if (thread.steps > most) {
                return stop("a call that goes on for more than " + Text.count(most, "step"), true);
            }
            for (int count = 0; count < MOST_INSTRUCTIONS; count++) {
                Step step = next();
                if (step != null) {
                    return step;
                }
            }
            return stop("a loop that goes on for more than " + Text.count(MOST_INSTRUCTIONS, "instruction"), true);
        } catch (Unsupported e) {
            return stop(String.valueOf(e.getMessage()), false);
        }
    }

    private Step stop(String what, boolean endless) {
        return new Step.Stopped(
                thread, what.endsWith(")") ? what : what + " (" + calls.whereTheJdkWasCalled() + ")", endless);
    }

    private @Nullable Step next() {
        Frame frame = thread.top();
        int at = frame.pc++;
        try {
            Step blocked = frame.code.startsLoop[at] ? Loops.arrive(thread, frame, at) : null;
            return blocked != null ? blocked : execute(frame, at);
        } catch (Thrown e) {
            thread.frame = new Frame(program.generated.thrower(e.type), thread.frame);
            thread.fault = thread.make(program.classes.of(Type.getType(e.type)));
            thread.top().slots[0] = thread.fault;
            thread.top().slots[1] = e.getMessage();
            return null;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Step execute(Frame frame, int at) {
        Code code = frame.code;
        int opcode = code.opcodes[at];
        int operand = code.operands[at];
        switch (opcode) {
            case NOP -> {}
            case ACONST_NULL -> frame.push(null);
            case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 -> frame.push(opcode - ICONST_0);
            case LCONST_0, LCONST_1 -> frame.push((long) opcode - LCONST_0, 2);
            case FCONST_0, FCONST_1, FCONST_2 -> frame.push((float) (opcode - FCONST_0));
            case DCONST_0, DCONST_1 -> frame.push((double) (opcode - DCONST_0), 2);
            case BIPUSH, SIPUSH -> frame.push(operand);
            case LDC -> {
                Object constant = link(code, at);
                frame.push(constant, constant instanceof Long || constant instanceof Double ? 2 : 1);
            }
            case ILOAD, FLOAD, ALOAD -> frame.push(frame.slots[operand]);
            case LLOAD, DLOAD -> frame.push(frame.slots[operand], 2);
            case ISTORE, FSTORE, ASTORE -> frame.slots[operand] = frame.pop();
            case LSTORE, DSTORE -> frame.slots[operand] = frame.pop(2);
            case IINC ->
                frame.slots[operand] =
                        (Integer) requireNonNull(frame.slots[operand]) + ((IincInsnNode) code.instructions[at]).incr;
            case POP -> frame.pop();
            case POP2 -> frame.pop(2);
            case DUP, DUP_X1, DUP_X2 -> frame.duplicate(1, opcode - DUP);
            case DUP2, DUP2_X1, DUP2_X2 -> frame.duplicate(2, opcode - DUP2);
            case SWAP -> {
                frame.duplicate(1, 1);
                frame.pop();
            }
            case IFEQ, IFNE, IFLT, IFGE, IFGT, IFLE, IF_ICMPEQ, IF_ICMPNE, IF_ICMPLT, IF_ICMPGE, IF_ICMPGT, IF_ICMPLE ->
                jumpIf(Arithmetic.jumps(opcode, frame), frame, operand);
            case IF_ACMPEQ, IF_ACMPNE -> {
                Object right = frame.pop();
                jumpIf((frame.pop() == right) == (opcode == IF_ACMPEQ), frame, operand);
            }
            case IFNULL, IFNONNULL -> jumpIf((frame.pop() == null) == (opcode == IFNULL), frame, operand);
            case GOTO -> frame.pc = operand;
            case TABLESWITCH, LOOKUPSWITCH -> frame.pc = code.caseOf(at, frame.popInt());
            default -> {
                if (opcode < IADD || opcode > DCMPG) {
                    return executeOnObjects(frame, at);
                }
                Arithmetic.execute(opcode, frame);
            }
        }
        return null;
    }

    private static void jumpIf(boolean taken, Frame frame, int target) {
        if (taken) {
            frame.pc = target;
        }
    }

    private @Nullable Step executeOnObjects(Frame frame, int at) {
        Code code = frame.code;
        int opcode = code.opcodes[at];
        return switch (opcode) {
            case GETFIELD, PUTFIELD, GETSTATIC, PUTSTATIC -> field(frame, opcode, (JavaField) link(code, at));
            case IALOAD, LALOAD, FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD ->
                Accesses.load(thread, element(frame), Mode.PLAIN);
            case IASTORE, LASTORE, FASTORE, DASTORE, AASTORE, BASTORE, CASTORE, SASTORE -> {
                Object value = frame.pop(opcode == LASTORE || opcode == DASTORE ? 2 : 1);
                yield Accesses.store(thread, element(frame), Mode.PLAIN, value);
            }
            case INVOKEVIRTUAL, INVOKEINTERFACE -> calls.virtual((JavaMethod) link(code, at));
            case INVOKESPECIAL, INVOKESTATIC, INVOKEDYNAMIC -> calls.direct((JavaMethod) link(code, at));
            case IRETURN, LRETURN, FRETURN, DRETURN, ARETURN, RETURN -> calls.leave();
            case ATHROW -> calls.raise(Values.object(frame.pop()));
            case MULTIANEWARRAY -> arrays(frame, at);
            case MONITORENTER -> Locks.lock(thread, Values.notNull(frame.pop()), JavaThread::run);
            case MONITOREXIT -> Locks.unlock(thread, Values.notNull(frame.pop()), JavaThread::run);
            default -> {
                frame.push(value(frame, at));
                yield null;
            }
        };
    }

    /** The result of an instruction that makes an object, or asks about one. */
    private @Nullable Object value(Frame frame, int at) {
        Code code = frame.code;
        return switch (code.opcodes[at]) {
            case NEW -> {
                JavaClass type = (JavaClass) link(code, at);
                program.initialise(type, thread);
                yield thread.make(type);
            }
            case NEWARRAY, ANEWARRAY -> thread.makeArray((JavaClass) link(code, at), frame.popInt());
            case ARRAYLENGTH -> Values.object(frame.pop()).size();
            case INSTANCEOF -> program.classes.isInstance(frame.pop(), (JavaClass) link(code, at)) ? 1 : 0;
            case CHECKCAST -> program.classes.cast(frame.pop(), (JavaClass) link(code, at));
            default -> throw new Unsupported("the instruction " + code.opcodes[at]);
        };
    }

    private @Nullable Step arrays(Frame frame, int at) {
        int[] lengths = new int[((MultiANewArrayInsnNode) frame.code.instructions[at]).dims];
        for (int i = lengths.length - 1; i >= 0; i--) {
            lengths[i] = frame.popInt();
        }
        List<Map.Entry<Location, Object>> rows = new ArrayList<>();
        HeapObject array = arrays((JavaClass) link(frame.code, at), lengths, 0, rows);
        return Accesses.storeAll(thread, rows, array);
    }

    private HeapObject arrays(JavaClass type, int[] lengths, int level, List<Map.Entry<Location, Object>> rows) {
        HeapObject array = thread.makeArray(type, lengths[level]);
        for (int i = 0; level + 1 < lengths.length && i < array.size(); i++) {
            rows.add(Map.entry(array.at(i), arrays(requireNonNull(type.component), lengths, level + 1, rows)));
        }
        return array;
    }

    private static Location element(Frame frame) {
        int index = frame.popInt();
        return Values.object(frame.pop()).element(index);
    }

    private @Nullable Step field(Frame frame, int opcode, JavaField field) {
        boolean writes = opcode == PUTFIELD || opcode == PUTSTATIC;
        Object value = writes ? frame.pop(field.type().getSize()) : null;
        Location location = field.isStatic()
                ? program.locate(field, thread)
                : Values.object(frame.pop()).at(field.slot());
        return writes
                ? Accesses.store(thread, location, field.mode(), value)
                : Accesses.load(thread, location, field.mode());
    }

    private Object link(Code code, int at) {
        Object link = code.links[at];
        if (link == null) {
            link = resolve(code.instructions[at]);
            code.links[at] = link;
        }
        return link;
    }

    private Object resolve(AbstractInsnNode node) {
        Classes classes = program.classes;
        if (node instanceof FieldInsnNode access) {
            return classes.field(access);
        } else if (node instanceof MethodInsnNode call) {
            return classes.method(call);
        } else if (node instanceof InvokeDynamicInsnNode call) {
            return program.generated.target(call);
        } else if (node instanceof TypeInsnNode type) {
            return node.getOpcode() == ANEWARRAY ? classes.arrayOf(classes.named(type.desc)) : classes.named(type.desc);
        } else if (node instanceof IntInsnNode array) {
            return classes.named("[" + NEW_ARRAYS.charAt(array.operand - T_BOOLEAN));
        } else if (node instanceof MultiANewArrayInsnNode arrays) {
            return classes.named(arrays.desc);
        }
        Object constant = ((LdcInsnNode) node).cst;
        if (constant instanceof Type type && type.getSort() != Type.METHOD) {
            return classes.of(type);
        } else if (!Values.isReal(constant)) {
            throw new Unsupported("a method handle or a dynamic constant");
        }
        return Code.constant(constant);
    }
}
