package org.lemmata.checker.internal.engines.jpf;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of JPF's objects, whose methods without parameters can be called by name. */
record Mirror(Object target) {
    private static final ClassValue<Map<String, Reflection.Call>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Reflection.Call> computeValue(Class<?> type) {
            return new HashMap<>();
        }
    };

    @Nullable
    Object call(String method) {
        return METHODS.get(target.getClass())
                .computeIfAbsent(method, this::lookUp)
                .on(target);
    }

    Optional<Mirror> find(String method) {
        return Optional.ofNullable(call(method)).map(Mirror::new);
    }

    Mirror get(String method) {
        return new Mirror(requireNonNull(call(method), method));
    }

    List<Mirror> all(String method) {
        return call(method) instanceof Object[] array
                ? Stream.of(array).map(Mirror::new).toList()
                : List.of();
    }

    /** This, and each object that a method leads to from the one before. */
    Stream<Mirror> chain(String next) {
        return Stream.iterate(Optional.of(this), Optional::isPresent, each -> each.flatMap(link -> link.find(next)))
                .flatMap(Optional::stream);
    }

    boolean is(String method) {
        return Boolean.TRUE.equals(call(method));
    }

    int number(String method) {
        return (Integer) requireNonNull(call(method));
    }

    String text(String method) {
        return String.valueOf(call(method));
    }

    private Reflection.Call lookUp(String name) {
        try {
            Method method = target.getClass().getMethod(name);
            method.setAccessible(true);
            return new Reflection.Call(method);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("JPF has no method " + e.getMessage(), e);
        }
    }
}
