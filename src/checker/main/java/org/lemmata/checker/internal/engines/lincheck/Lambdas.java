package org.lemmata.checker.internal.engines.lincheck;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a lambda or method reference calls. The JVM generates its class, which no agent can instrument, so Lincheck sees
 * no call of {@code set} in {@code count::set}. The class's constant pool names the method.
 */
final class Lambdas {
    /** What a generated class calls to box, to unbox, and to be made or serialised. */
    private static final Pattern GLUE =
            Pattern.compile("java\\.lang\\.(Boolean|Character|Number|Byte|Short|Integer|Long"
                    + "|Float|Double)\\.(valueOf|\\w+Value)|java\\.(lang\\.Object|lang\\.invoke\\.SerializedLambda"
                    + "|io\\.NotSerializableException)\\.<init>|.*\\$\\$Lambda.*");

    private static final Map<Class<?>, Optional<Call.Site>> TARGETS = new HashMap<>();

    private Lambdas() {}

    static boolean isLambda(Class<?> type) {
        return type.isHidden() && type.getName().contains("$$Lambda");
    }

    /** Whether the method is the one that the lambda stands for, and not one that it inherits. */
    static boolean implementsItself(Object lambda, Call.Site site) {
        return Stream.of(lambda.getClass().getDeclaredMethods())
                .anyMatch(method -> method.getName().equals(site.name())
                        && Type.getMethodDescriptor(method).equals(site.descriptor()));
    }

    /** The call that a lambda makes when given these arguments, or none if it only boxes or unboxes. */
    static Optional<Call> forwarded(Object lambda, List<@Nullable Object> arguments) {
        return TARGETS.computeIfAbsent(lambda.getClass(), Lambdas::target).map(site -> {
            Optional<Code> declared = Code.find(Code.classNamed(site.owner()), site.name(), site.descriptor());
            if (declared.filter(code -> code.is(Opcodes.ACC_SYNTHETIC) && code.is(Opcodes.ACC_PRIVATE))
                    .isPresent()) {
                // The body of a lambda expression: ordinary code, whose class Lincheck can instrument or not.
                return new Call(site, null, arguments);
            }
            List<@Nullable Object> operands = operands(lambda, arguments);
            return site.name().equals("<init>")
                            || declared.filter(code -> code.is(Opcodes.ACC_STATIC))
                                    .isPresent()
                    ? new Call(site, null, operands)
                    : new Call(site, operands.get(0), operands.subList(1, operands.size()));
        });
    }

    /** What it captured, and then the arguments. */
    static List<@Nullable Object> operands(Object lambda, List<@Nullable Object> arguments) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : Stream.of(lambda.getClass().getDeclaredFields())
                .sorted(Comparator.comparing(Field::getName))
                .toList()) {
            values.add(Reflection.read(field, lambda));
        }
        values.addAll(arguments);
        return values;
    }

    private static Optional<Call.Site> target(Class<?> lambda) {
        List<Call.Site> called = Reflection.methodsNamedBy(lambda).stream()
                .filter(site -> !GLUE.matcher(site.owner() + "." + site.name()).matches())
                .toList();
        if (called.size() > 1) {
            throw BlindSpot.inside("a method reference in "
                    + BlindSpot.shortName(lambda.getNestHost().getName()));
        }
        return called.stream().findFirst();
    }
}
