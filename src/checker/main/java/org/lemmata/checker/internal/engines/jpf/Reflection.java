package org.lemmata.checker.internal.engines.jpf;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** JPF's classes, which are not there when Lemmata is compiled. */
record Reflection(ClassLoader loader) {

    /** A class of JPF's, by its name below {@code gov.nasa.jpf}. */
    Class<?> type(String name) {
        try {
            return loader.loadClass("gov.nasa.jpf." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("JPF has no class " + name, e);
        }
    }

    Call method(String type, String name, Class<?>... parameters) {
        try {
            return new Call(type(type).getMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("JPF has no method " + type + "." + name, e);
        }
    }

    record Call(Method method) {
        @Nullable
        Object on(Object target, Object... arguments) {
            try {
                return method.invoke(target, arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(String.valueOf(e.getCause()), e);
            }
        }

        boolean test(Object target, Object... arguments) {
            return Boolean.TRUE.equals(on(target, arguments));
        }

        Object get(Object target, Object... arguments) {
            return requireNonNull(on(target, arguments));
        }
    }
}
