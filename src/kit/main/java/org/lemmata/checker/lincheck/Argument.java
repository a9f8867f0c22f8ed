package org.lemmata.checker.lincheck;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An argument as a scenario writes it. Its value depends on the parameter that it is for. */
sealed interface Argument {

    /** Nothing, if it does not fit. */
    Optional<?> valueFor(Type parameter);

    /** A {@code Long} for a parameter of that type, and else an {@code Integer}. */
    record Digits(String digits) implements Argument {
        @Override
        public Optional<?> valueFor(Type parameter) {
            try {
                return parameter.equals(long.class) || parameter.equals(Long.class)
                        ? Optional.of(Long.valueOf(digits))
                        : Optional.of(Integer.valueOf(digits))
                                .filter(number -> parameter.equals(int.class) || accepts(parameter, Integer.class));
            } catch (NumberFormatException tooLarge) {
                return Optional.empty();
            }
        }
    }

    record Text(String text) implements Argument {
        @Override
        public Optional<?> valueFor(Type parameter) {
            return accepts(parameter, String.class) ? Optional.of(text) : Optional.empty();
        }
    }

    /** A boolean, or an enum's constant. */
    record Word(String word) implements Argument {
        @Override
        public Optional<?> valueFor(Type parameter) {
            Stream<?> values = parameter.equals(boolean.class) || accepts(parameter, Boolean.class)
                    ? Stream.of(true, false)
                    : Stream.ofNullable(erasure(parameter).getEnumConstants()).flatMap(Stream::of);
            return values.filter(value -> word.equals(value instanceof Enum<?> named ? named.name() : value.toString()))
                    .findFirst();
        }
    }

    /** A list that cannot be changed, since every run is given the same one. */
    record Items(List<Argument> items) implements Argument {
        @Override
        public Optional<?> valueFor(Type parameter) {
            if (!accepts(parameter, List.class)) {
                return Optional.empty();
            }
            Type item = parameter instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : Object.class;
            return valuesFor(items, Collections.nCopies(items.size(), item));
        }
    }

    /** Nothing, unless each argument fits its parameter. */
    static Optional<List<Object>> valuesFor(List<Argument> arguments, List<Type> parameters) {
        if (arguments.size() != parameters.size()) {
            return Optional.empty();
        }
        List<Object> values = IntStream.range(0, arguments.size())
                .boxed()
                .<Object>flatMap(i -> arguments.get(i).valueFor(parameters.get(i)).stream())
                .toList();
        return values.size() == arguments.size() ? Optional.of(values) : Optional.empty();
    }

    private static boolean accepts(Type parameter, Class<?> value) {
        return erasure(parameter).isAssignableFrom(value);
    }

    /** An array of a generic type takes no argument, and nor does {@code void}. */
    private static Class<?> erasure(Type type) {
        if (type instanceof ParameterizedType generic) {
            return erasure(generic.getRawType());
        } else if (type instanceof TypeVariable<?> variable) {
            return erasure(variable.getBounds()[0]);
        } else if (type instanceof WildcardType wildcard) {
            return erasure(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : void.class;
    }
}
