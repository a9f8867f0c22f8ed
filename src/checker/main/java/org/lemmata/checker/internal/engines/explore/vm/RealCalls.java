package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Calls the real methods of strings, boxes and {@code Math}, which share nothing that changes. */
final class RealCalls {
    private static final Map<String, Class<?>> CLASSES = Stream.of(
                    String.class,
                    Boolean.class,
                    Character.class,
                    Byte.class,
                    Short.class,
                    Integer.class,
                    Long.class,
                    Float.class,
                    Double.class,
                    Math.class,
                    StrictMath.class)
            .collect(Collectors.toMap(Type::getInternalName, type -> type));

    /** These only look at the class of an argument that is not of their own. */
    private static final Set<String> TAKE_ANY = Set.of("equals", "compareTo");

    private RealCalls() {}

    static Optional<Class<?>> realClass(String name) {
        return Optional.ofNullable(CLASSES.get(name));
    }

    static Optional<Intrinsic> of(JavaMethod method) {
        return realClass(method.owner.name).map(type -> {
            Executable code = Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                    .filter(each -> signature(each).equals(method.node.name + method.node.desc))
                    .findFirst()
                    .orElseThrow(() -> new Unsupported(method.toString()));
            return (thread, arguments) -> call(thread, method, code, arguments);
        });
    }

    private static String signature(Executable code) {
        return code instanceof Method method
                ? method.getName() + Type.getMethodDescriptor(method)
                : "<init>" + Type.getConstructorDescriptor((Constructor<?>) code);
    }

    private static @Nullable Object call(
            JavaThread thread, JavaMethod method, Executable code, Intrinsic.Arguments arguments) {
        int first = arguments.count() - code.getParameterCount();
        @Nullable Object[] values = new Object[code.getParameterCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.boxed(first + i);
            if (values[i] != null && !Values.isReal(values[i]) && !TAKE_ANY.contains(code.getName())) {
                throw new Unsupported(method.toString());
            }
        }
        try {
            if (code instanceof Method real) {
                return result(thread, method, real.invoke(first == 0 ? null : arguments.get(0), values));
            }
            Object made = ((Constructor<?>) code).newInstance(values);
            Arrays.asList(thread.top().slots)
                    .replaceAll(slot -> arguments.present(0).equals(slot) ? made : slot);
            return null;
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getTargetException();
            throw new Thrown(thrown.getClass(), thrown.getMessage());
        } catch (ReflectiveOperationException e) {
            throw new Unsupported(method.toString());
        }
    }

    private static @Nullable Object result(JavaThread thread, JavaMethod method, @Nullable Object result) {
        if (result == null || Values.isReal(result)) {
            return result;
        } else if (!result.getClass().isArray()) {
            throw new Unsupported(method.toString());
        }
        HeapObject array = thread.makeArray(thread.program.classes.of(method.result), Array.getLength(result));
        List<Map.Entry<Location, Object>> items = IntStream.range(0, array.size())
                .mapToObj(i ->
                        Map.entry(array.at(i), requireNonNull(Values.convert(Array.get(result, i), array.at(i).type))))
                .toList();
        Step first = Accesses.storeAll(thread, items, array);
        return first != null ? first : thread.top().pop();
    }
}
