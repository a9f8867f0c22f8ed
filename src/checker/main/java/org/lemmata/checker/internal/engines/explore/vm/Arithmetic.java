package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.*;

import org.objectweb.asm.Type;

/** The instructions that compute with numbers. */
final class Arithmetic {
    /** What the conversions from {@code I2L} on take, and what they give. */
    private static final String CONVERTED = "IIIJJJFFFDDDIII";

    private static final String CONVERTED_TO = "JFDIFDIJDIJFBCS";

    private Arithmetic() {}

    /** For an opcode from {@code IADD} to {@code DCMPG}, except {@code IINC}. */
    static void execute(int opcode, Frame frame) {
        if (opcode >= LCMP) {
            int size = opcode == FCMPL || opcode == FCMPG ? 1 : 2;
            Number right = pop(frame, size);
            frame.push(compare(opcode, pop(frame, size), right));
        } else if (opcode >= I2L) {
            Type from = Type.getType(CONVERTED.substring(opcode - I2L, opcode - I2L + 1));
            Type to = Type.getType(CONVERTED_TO.substring(opcode - I2L, opcode - I2L + 1));
            frame.push(Values.convert(frame.pop(from.getSize()), to), to.getSize());
        } else {
            // The opcodes alternate between narrow and wide operands.
            int size = 1 + opcode % 2;
            Number right = opcode >= INEG && opcode <= DNEG
                    ? (Number) 0
                    : pop(frame, opcode >= ISHL && opcode <= LUSHR ? 1 : size);
            frame.push(apply(opcode, pop(frame, size), right), size);
        }
    }

    private static Number pop(Frame frame, int size) {
        return (Number) requireNonNull(frame.pop(size));
    }

    private static int compare(int opcode, Number left, Number right) {
        if (opcode == LCMP) {
            return Long.compare(left.longValue(), right.longValue());
        }
        double a = left.doubleValue();
        double b = right.doubleValue();
        int unordered = opcode == FCMPG || opcode == DCMPG ? 1 : -1;
        return a < b ? -1 : a > b ? 1 : a == b ? 0 : unordered;
    }

    private static Object apply(int opcode, Number left, Number right) {
        if (left instanceof Integer) {
            int b = right.intValue();
            return switch (opcode) {
                case ISHL -> left.intValue() << b;
                case ISHR -> left.intValue() >> b;
                case IUSHR -> left.intValue() >>> b;
                default -> (int) whole(opcode + 1, left.longValue(), b);
            };
        } else if (left instanceof Long) {
            return whole(opcode, left.longValue(), right.longValue());
        } else if (left instanceof Float) {
            // A double has enough digits that rounding twice does no harm.
            return (float) fraction(opcode + 1, left.doubleValue(), right.doubleValue());
        }
        return fraction(opcode, left.doubleValue(), right.doubleValue());
    }

    private static long whole(int opcode, long a, long b) {
        if (b == 0 && (opcode == LDIV || opcode == LREM)) {
            throw new Thrown(ArithmeticException.class, "/ by zero");
        }
        return switch (opcode) {
            case LADD -> a + b;
            case LSUB -> a - b;
            case LMUL -> a * b;
            case LDIV -> a / b;
            case LREM -> a % b;
            case LNEG -> -a;
            case LSHL -> a << b;
            case LSHR -> a >> b;
            case LUSHR -> a >>> b;
            case LAND -> a & b;
            case LOR -> a | b;
            default -> a ^ b;
        };
    }

    private static double fraction(int opcode, double a, double b) {
        return switch (opcode) {
            case DADD -> a + b;
            case DSUB -> a - b;
            case DMUL -> a * b;
            case DDIV -> a / b;
            case DREM -> a % b;
            default -> -a;
        };
    }

    /** Pops the operands of a jump from {@code IFEQ} to {@code IF_ICMPLE}, and says whether it is taken. */
    static boolean jumps(int opcode, Frame frame) {
        int right = opcode >= IF_ICMPEQ ? frame.popInt() : 0;
        int left = frame.popInt();
        return switch (opcode) {
            case IFEQ, IF_ICMPEQ -> left == right;
            case IFNE, IF_ICMPNE -> left != right;
            case IFLT, IF_ICMPLT -> left < right;
            case IFGE, IF_ICMPGE -> left >= right;
            case IFGT, IF_ICMPGT -> left > right;
            default -> left <= right;
        };
    }
}
