package org.lemmata.checker.internal.engines.lincheck;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Decides whether a call can hide an interleaving. It cannot if Lincheck instruments the method that runs, or if the
 * method is listed here with the objects that it reads and writes. Any other call is a {@link BlindSpot}.
 */
final class CallRules {
    /** What a method that Lincheck does not instrument does with its receiver and arguments. */
    private enum Effect {
        /** Looks into none of them. */
        NONE("""
                lang.Object.(<init>|getClass|equals)
                lang.(Record|Number).<init>
                lang.Enum.(name|ordinal|equals|compareTo|toString|getDeclaringClass)
                lang.Class.(desiredAssertionStatus|isInstance|cast|isArray|getName|getSimpleName|getComponentType)
                lang.(Strict)?Math.(?!random)*
                lang.Thread.(currentThread|onSpinWait|yield|sleep|interrupted|isInterrupted|isVirtual)
                lang.Throwable.fillInStackTrace
                lang.(Boolean|Character|Byte|Short|Integer|Long|Float|Double|String).equals
                lang.invoke.VarHandle.(full|acquire|release|loadLoad|storeStore)Fence
                lang.reflect.Array.(newInstance|getLength)
                util.Arrays.(asList|stream|spliterator)
                util.Objects.check(Index|FromToIndex|FromIndexSize)
                util.concurrent.atomic.Atomic(Boolean|Integer|Long|Reference|StampedReference|MarkableReference).<init>
                util.concurrent.atomic.Atomic(Integer|Long|Reference)Array.length
                internal.misc.Unsafe.(park|unpark|\\w+Fence)
                internal.util.ArraysSupport.newLength
                internal.util.Preconditions.check\\w+
                """),
        /** Reads the first, and not the objects that it refers to. */
        COPIES("""
                lang.Object.clone
                util.Arrays.copyOf(Range)?
                util.concurrent.atomic.Atomic(Integer|Long|Reference)Array.<init>
                """),
        /** Reads the first array and writes the second. */
        MOVES("lang.System.arraycopy"),
        /** Writes the first. */
        FILLS("util.Arrays.fill"),
        /** Writes the first, and compares its elements. */
        SORTS("util.Arrays.sort"),
        /** Reads them all, or calls {@code equals} on them. */
        COMPARES("util.(Arrays|Objects).equals"),
        /** Reads them all, or calls {@code hashCode} on them. */
        HASHES("util.(Arrays|Objects).(hash|hashCode)"),
        /** Reads them all, or calls {@code toString} on them. */
        PRINTS("""
                lang.String.(valueOf|<init>)
                lang.(\\w+)?(Exception|Error).<init>
                util.(Arrays|Objects).toString
                """),
        /** Reads and writes its receiver, and prints the others. */
        BUILDS("lang.(AbstractStringBuilder|StringBuilder|StringBuffer).(?!getChars|chars|codePoints)*"),
        /** Reads them all, which must be values or arrays of values. */
        READS("""
                lang.(Boolean|Character|Byte|Short|Integer|Long|Float|Double|Number).*
                lang.String.(?!getChars|getBytes|format)*
                junit.jupiter.api.Assertions.assert*
                math.Big(Integer|Decimal).*
                util.Arrays.(binarySearch|compare|mismatch)
                """);

        private final Pattern methods;

        /** A pattern on each line, in which a dot is a dot and a star is any method. */
        Effect(String lines) {
            String alternatives = String.join("|", lines.lines().toList());
            methods = Pattern.compile(
                    "(java|jdk|org)\\.(" + alternatives.replace(".", "\\.").replace("*", "[\\w<>]+") + ")");
        }

        static Optional<Effect> of(Code code) {
            return Stream.of(values())
                    .filter(effect -> effect.methods.matcher(code.fullName()).matches())
                    .findFirst();
        }
    }

    /** @param effect none if Lincheck instruments the code */
    private record Target(Code code, Optional<Effect> effect) {}

    private static final Call.Site EQUALS = new Call.Site("java.lang.Object", "equals", "(Ljava/lang/Object;)Z", true);
    private static final Call.Site HASH_CODE = new Call.Site("java.lang.Object", "hashCode", "()I", true);
    private static final Call.Site TO_STRING =
            new Call.Site("java.lang.Object", "toString", "()Ljava/lang/String;", true);

    private static final Set<Class<?>> VALUES = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            Class.class);

    /** By the receiver's class. Each site is made once, and a record's own hash is slow under Lincheck's instrumentation. */
    private static final IdentityHashMap<Call.Site, Map<Class<?>, Target>> TARGETS = new IdentityHashMap<>();

    private final Conflicts conflicts;
    private final Runnable onWrite;

    CallRules(Conflicts conflicts, Runnable onWrite) {
        this.conflicts = conflicts;
        this.onWrite = onWrite;
    }

    static boolean isValue(@Nullable Object object) {
        return object == null || VALUES.contains(object.getClass());
    }

    void check(Call call) {
        Object receiver = call.receiver();
        if (receiver instanceof RandomGenerator) {
            throw new BlindSpot("the code draws random numbers, of which Lincheck tries one sequence");
        }
        if (receiver != null
                && Lambdas.isLambda(receiver.getClass())
                && Lambdas.implementsItself(receiver, call.site())) {
            Lambdas.forwarded(receiver, call.arguments())
                    .ifPresentOrElse(
                            this::check,
                            () -> requireValues(Lambdas.operands(receiver, call.arguments()), "a method reference"));
            return;
        }
        Target target = target(call.site(), receiver);
        target.effect.ifPresentOrElse(
                effect -> apply(effect, call, target.code), () -> LincheckAgent.use(target.code.type()));
    }

    /** String concatenation. */
    void checkPrinting(List<@Nullable Object> operands) {
        operands.forEach(operand -> callBackUnseen(operand, TO_STRING, "a string concatenation"));
    }

    /** The {@code equals}, {@code hashCode} or {@code toString} that a record is given, which calls that of each component. */
    void checkRecordMethod(String name, List<@Nullable Object> records) {
        Call.Site method = name.equals("equals") ? EQUALS : name.equals("hashCode") ? HASH_CODE : TO_STRING;
        for (Object record : records) {
            if (record instanceof Record) {
                for (Field field : record.getClass().getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        callBackUnseen(Reflection.read(field, record), method, "a record's " + name);
                    }
                }
            }
        }
    }

    /** The JVM makes these calls through method handles, below which Lincheck sees nothing, even in a class that it instruments. */
    private void callBackUnseen(@Nullable Object object, Call.Site method, String caller) {
        if (object == null || isValue(object)) {
            return;
        }
        Target target = target(method, object);
        if (target.effect.isPresent()) {
            callBack(object, method);
        } else if (target.code.isGivenToRecord()) {
            checkRecordMethod(method.name(), List.of(object));
        } else {
            throw BlindSpot.inside(target.code + " when " + caller + " calls it");
        }
    }

    private static Target target(Call.Site site, @Nullable Object receiver) {
        return TARGETS.computeIfAbsent(site, key -> new HashMap<>())
                .computeIfAbsent(receiver == null ? void.class : receiver.getClass(), type -> resolve(site, type));
    }

    private static Target resolve(Call.Site site, Class<?> receiver) {
        Optional<Code> named = Code.find(Code.classNamed(site.owner()), site.name(), site.descriptor());
        boolean fixed = !site.virtual()
                || named.filter(code -> code.is(Opcodes.ACC_PRIVATE)).isPresent();
        Code code = (receiver == void.class || fixed ? named : Code.find(receiver, site.name(), site.descriptor()))
                .orElseThrow(() -> BlindSpot.inside(site));
        if (code.fullName().matches("java\\.lang\\.((Object|Enum)\\.hashCode|System\\.identityHashCode)")) {
            throw new BlindSpot("the code uses identity hash codes, which Lincheck makes all the same");
        }
        Optional<Effect> effect = Effect.of(code);
        if (effect.isEmpty() && !code.isInstrumentable()) {
            throw BlindSpot.inside(code);
        }
        return new Target(code, effect);
    }

    private void apply(Effect effect, Call call, Code code) {
        List<@Nullable Object> operands = new ArrayList<>(call.arguments());
        if (call.receiver() != null) {
            operands.add(0, call.receiver());
        }
        List<Object> objects = new ArrayList<>();
        for (Object operand : operands) {
            if (operand != null && !isValue(operand)) {
                objects.add(operand);
            }
        }
        if (objects.isEmpty()) {
            return;
        }
        switch (effect) {
            case NONE -> {}
            case COPIES -> conflicts.hidden(objects.get(0), false, code);
            case MOVES -> {
                conflicts.hidden(objects.get(0), false, code);
                write(objects.get(objects.size() - 1), code);
            }
            case FILLS -> write(objects.get(0), code);
            case SORTS -> {
                write(objects.get(0), code);
                objects.forEach(object -> read(object, code));
            }
            case COMPARES -> objects.forEach(object -> handOver(object, EQUALS, code));
            case HASHES -> objects.forEach(object -> handOver(object, HASH_CODE, code));
            case PRINTS -> objects.forEach(object -> handOver(object, TO_STRING, code));
            case BUILDS -> {
                Optional.ofNullable(call.receiver()).ifPresent(builder -> write(builder, code));
                call.arguments().forEach(argument -> handOver(argument, TO_STRING, code));
            }
            case READS -> objects.forEach(object -> read(object, code));
        }
    }

    private void write(Object object, Code code) {
        onWrite.run();
        conflicts.hidden(object, true, code);
    }

    private void read(Object object, Code code) {
        if (object.getClass().isArray() || object instanceof StringBuilder) {
            conflicts.hidden(object, false, code);
            if (object instanceof Object[] elements) {
                requireValues(Arrays.asList(elements), code);
            }
        } else {
            throw BlindSpot.inside(code);
        }
    }

    private void handOver(@Nullable Object object, Call.Site method, Object code) {
        if (object == null || !object.getClass().isArray()) {
            callBack(object, method);
            return;
        }
        conflicts.hidden(object, false, code);
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                callBack(element, method);
            }
        }
    }

    private void callBack(@Nullable Object object, Call.Site method) {
        if (!isValue(object)) {
            check(new Call(method, object, List.of()));
        }
    }

    private static void requireValues(List<@Nullable Object> objects, Object code) {
        if (!objects.stream().allMatch(CallRules::isValue)) {
            throw BlindSpot.inside(code);
        }
    }
}
