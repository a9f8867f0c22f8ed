package org.lemmata.checker.internal.engines.explore.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What a method of {@code VarHandle} or {@code Unsafe} does to a variable, as its name says. */
record Access(String verb, Mode reading, Mode writing) {
    private static final Pattern NAME =
            Pattern.compile("(get|set|put|putOrdered|compareAndSet|compareAndSwap|weakCompareAndSet|compareAndExchange"
                    + "|getAndSet|getAndAdd|getAndBitwiseOr|getAndBitwiseAnd|getAndBitwiseXor)"
                    + "(?:Boolean|Byte|Short|Char|Int|Long|Float|Double|Object|Reference)?"
                    + "(Plain|Opaque|Acquire|Release|Volatile)?");

    static Optional<Access> named(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String verb = matcher.group(1).replace("put", "set").replace("Swap", "Set");
        boolean updates = verb.contains("And");
        Mode mode = matcher.group(2) != null
                ? Mode.valueOf(matcher.group(2).toUpperCase(Locale.ROOT))
                : updates ? Mode.VOLATILE : verb.equals("setOrdered") ? Mode.RELEASE : Mode.PLAIN;
        // An update is atomic, and so no half of it is weaker than opaque.
        return Optional.of(
                updates
                        ? new Access(verb, mode.acquires() ? mode : Mode.OPAQUE, mode.releases() ? mode : Mode.OPAQUE)
                        : new Access(verb.substring(0, 3), mode, mode));
    }

    /** How many of the method's last arguments are values. */
    int operands() {
        return verb.equals("get") ? 0 : verb.contains("ompare") ? 2 : 1;
    }

    Step perform(JavaThread thread, Location location, Intrinsic.Arguments arguments) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = arguments.count() - operands(); i < arguments.count(); i++) {
            Object value = Values.convert(arguments.boxed(i), location.type);
            if (Values.isReference(location.type)) {
                Accesses.checkStore(thread, location, value);
                thread.program.classes.cast(value, thread.program.classes.of(location.type));
            }
            values.add(value);
        }
        Type result = arguments.result;
        return switch (verb) {
            case "get" ->
                new Step.Read(
                        thread,
                        location,
                        Accesses.inLock(thread, reading),
                        value -> thread.resumed().run(Values.box(value, location.type), result));
            case "set" -> Accesses.write(thread, location, writing, values.get(0), false, JavaThread::run);
            case "weakCompareAndSet" ->
                new Step.Choice(
                        thread,
                        "the weak compare-and-set fails for no reason",
                        fails -> fails
                                ? failSpuriously(thread.resumed(), location, values.get(0), result)
                                : update(thread.resumed(), location, values, result));
            default -> update(thread, location, values, result);
        };
    }

    /** If the value is not the expected one, the ordinary failure covers this run. */
    private Step failSpuriously(JavaThread thread, Location location, @Nullable Object expected, Type result) {
        return new Step.Read(
                thread,
                location,
                Accesses.inLock(thread, reading),
                seen -> location.same(seen, expected)
                        ? thread.resumed().run(false, result)
                        : Step.Blocked.abandoned(thread));
    }

    private Step update(JavaThread thread, Location location, List<@Nullable Object> values, Type result) {
        return new Step.Read(thread, location, Accesses.inLock(thread, reading), seen -> {
            boolean succeeds = values.size() == 1 || location.same(seen, values.get(0));
            Object returned = verb.endsWith("ompareAndSet") ? (Object) succeeds : Values.box(seen, location.type);
            if (!succeeds) {
                return thread.resumed().run(returned, result);
            }
            Object next = Values.convert(apply(seen, values.get(values.size() - 1)), location.type);
            return Accesses.write(
                    thread.resumed(),
                    location,
                    writing,
                    next,
                    true,
                    !location.same(seen, next),
                    after -> after.run(returned, result));
        });
    }

    private @Nullable Object apply(@Nullable Object seen, @Nullable Object operand) {
        if (!(seen instanceof Number old) || !(operand instanceof Number given)) {
            return operand;
        }
        return switch (verb) {
            case "getAndAdd" ->
                old instanceof Float || old instanceof Double
                        ? (Object) (old.doubleValue() + given.doubleValue())
                        : (Object) (old.longValue() + given.longValue());
            case "getAndBitwiseOr" -> old.longValue() | given.longValue();
            case "getAndBitwiseAnd" -> old.longValue() & given.longValue();
            case "getAndBitwiseXor" -> old.longValue() ^ given.longValue();
            default -> operand;
        };
    }
}
