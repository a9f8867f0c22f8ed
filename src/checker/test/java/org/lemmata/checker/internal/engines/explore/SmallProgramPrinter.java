package org.lemmata.checker.internal.engines.explore;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.explore.SmallProgram.CompareAndExchange;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Fence;
import org.lemmata.checker.internal.engines.explore.SmallProgram.GetAndAdd;
import org.lemmata.checker.internal.engines.explore.SmallProgram.GetAndSet;
import org.lemmata.checker.internal.engines.explore.SmallProgram.IfEqual;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Instruction;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Location;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Mode;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Read;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Reading;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Value;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Write;

/**
 * Prints a program as a Java class. Accesses go through VarHandles, except the plain ones of y and the volatile ones of
 * z, which name the field: so both ways to write them occur.
 */
final class SmallProgramPrinter {
    static final String PACKAGE = "generated";

    private static final String CLASS = """
            package %1$s;

            import java.lang.invoke.MethodHandles;
            import java.lang.invoke.VarHandle;

            public class %2$s {
                static final VarHandle X;
                static final VarHandle Y;
                static final VarHandle Z;

                static {
                    try {
                        X = MethodHandles.lookup().findVarHandle(%2$s.class, "x", int.class);
                        Y = MethodHandles.lookup().findVarHandle(%2$s.class, "y", int.class);
                        Z = MethodHandles.lookup().findVarHandle(%2$s.class, "z", int.class);
                    } catch (ReflectiveOperationException e) {
                        throw new ExceptionInInitializerError(e);
                    }
                }

                int x;
                int y;
                volatile int z;

            %3$s    public int last() {
                    return %4$s;
                }
            }
            """;

    private SmallProgramPrinter() {}

    static String source(SmallProgram program, String simpleName) {
        String methods = IntStream.range(0, program.threads().size())
                .mapToObj(thread -> method(thread, program.threads().get(thread)))
                .collect(joining());
        return CLASS.formatted(PACKAGE, simpleName, methods, encoded(List.of("x", "y", "z")));
    }

    static String scenario(SmallProgram program) {
        return IntStream.range(0, program.threads().size())
                .mapToObj(thread -> "thread" + thread + "()")
                .collect(joining(" / ", "", " : last()"));
    }

    private static String method(int thread, List<Instruction> code) {
        List<String> registers = SmallProgram.registers(code).stream()
                .map(number -> "r" + number)
                .toList();
        String declarations =
                registers.stream().map(name -> "int " + name + " = 0;\n").collect(joining());
        String body = declarations + block(code) + "return " + encoded(registers) + ";\n";
        return ("public int thread" + thread + "() {\n" + body.indent(4) + "}\n").indent(4) + "\n";
    }

    private static String encoded(List<String> values) {
        return values.stream()
                .reduce((left, right) -> "(" + left + " * " + SmallProgram.RADIX + " + " + right + ")")
                .orElse("0");
    }

    private static String block(List<Instruction> code) {
        return code.stream().map(instruction -> statement(instruction) + "\n").collect(joining());
    }

    private static String statement(Instruction instruction) {
        if (instruction instanceof Reading reading) {
            return "r" + reading.register() + " = " + expression(reading) + ";";
        }
        if (instruction instanceof Write write) {
            return namesField(write.location(), write.mode())
                    ? field(write.location()) + " = " + value(write.value()) + ";"
                    : write.location() + ".set" + suffix(write.mode()) + "(this, " + value(write.value()) + ");";
        }
        if (instruction instanceof Fence fence) {
            String kind = fence.mode() == Mode.VOLATILE ? "full" : lowerCase(fence.mode());
            return "VarHandle." + kind + "Fence();";
        }
        IfEqual branch = (IfEqual) instruction;
        return "if (r" + branch.register() + " == " + branch.constant() + ") {\n"
                + block(branch.then()).indent(4) + "} else {\n"
                + block(branch.otherwise()).indent(4) + "}";
    }

    private static String expression(Reading reading) {
        if (reading instanceof GetAndAdd add) {
            return update(add, "getAndAdd", Integer.toString(add.delta()));
        }
        if (reading instanceof GetAndSet set) {
            return update(set, "getAndSet", value(set.value()));
        }
        if (reading instanceof CompareAndExchange exchange) {
            return update(exchange, "compareAndExchange", exchange.expected() + ", " + value(exchange.value()));
        }
        Read read = (Read) reading;
        return namesField(read.location(), read.mode())
                ? field(read.location())
                : "(int) " + read.location() + ".get" + suffix(read.mode()) + "(this)";
    }

    private static String update(Reading update, String method, String arguments) {
        String suffix = update.mode() == Mode.VOLATILE ? "" : suffix(update.mode());
        return "(int) " + update.location() + "." + method + suffix + "(this, " + arguments + ")";
    }

    private static String value(Value value) {
        return (value.register() == Value.NONE ? "" : "r" + value.register() + " + ") + value.constant();
    }

    private static String suffix(Mode mode) {
        return switch (mode) {
            case PLAIN -> "";
            case OPAQUE -> "Opaque";
            case ACQUIRE -> "Acquire";
            case RELEASE -> "Release";
            case VOLATILE -> "Volatile";
        };
    }

    private static boolean namesField(Location location, Mode mode) {
        return (location == Location.Y && mode == Mode.PLAIN) || (location == Location.Z && mode == Mode.VOLATILE);
    }

    private static String field(Location location) {
        return lowerCase(location);
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
