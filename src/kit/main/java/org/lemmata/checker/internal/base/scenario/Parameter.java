package org.lemmata.checker.internal.base.scenario;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A parameter's type, as the checked class sees it. An argument of any other would make each call throw, in the specification
 * too, and a check would find that they agree.
 *
 * @param bindings what that class makes of the type variables of its supertypes
 */
record Parameter(Type type, Map<Type, Type> bindings) {

    static List<Parameter> in(Executable code, Class<?> subject) {
        Map<Type, Type> bindings = new HashMap<>();
        bind(subject, bindings);
        return Stream.of((code instanceof Method method ? declaration(method) : code).getGenericParameterTypes())
                .map(type -> new Parameter(type, bindings))
                .toList();
    }

    /** The bridge that publishes a hidden superclass's method has lost its generic types. */
    private static Method declaration(Method method) {
        return Stream.<Class<?>>iterate(method.getDeclaringClass(), type -> type != null, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> !other.isBridge()
                        && other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .findFirst()
                .orElse(method);
    }

    private static void bind(Type type, Map<Type, Type> bindings) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            for (int i = 0; i < raw.getTypeParameters().length; i++) {
                bindings.put(raw.getTypeParameters()[i], generic.getActualTypeArguments()[i]);
            }
            bind(raw, bindings);
        } else if (type instanceof Class<?> plain) {
            Stream.concat(Stream.ofNullable(plain.getGenericSuperclass()), Stream.of(plain.getGenericInterfaces()))
                    .forEach(supertype -> bind(supertype, bindings));
        }
    }

    /** An array of a generic type is {@code void}, which takes no argument. */
    Class<?> erasure() {
        Type known = resolved();
        return (known instanceof ParameterizedType generic ? generic.getRawType() : known) instanceof Class<?> plain
                ? plain
                : void.class;
    }

    boolean accepts(Class<?> value) {
        return erasure().isAssignableFrom(value);
    }

    /** That of a list's items. */
    Parameter item() {
        return new Parameter(
                resolved() instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : Object.class,
                bindings);
    }

    private Type resolved() {
        if (type instanceof TypeVariable<?> variable) {
            return new Parameter(bindings.getOrDefault(variable, variable.getBounds()[0]), bindings).resolved();
        }
        return type instanceof WildcardType wildcard
                ? new Parameter(wildcard.getUpperBounds()[0], bindings).resolved()
                : type;
    }
}
