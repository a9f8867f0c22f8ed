package org.lemmata.checker.internal.base.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An argument as a scenario writes it. Its value depends on the parameter that it is for. */
sealed interface Argument {

    /** Nothing, if it does not fit. */
    Optional<?> valueFor(Parameter parameter);

    /** A {@code Long} for a parameter of that type, and else an {@code Integer}. */
    record Digits(String digits) implements Argument {
        @Override
        public Optional<?> valueFor(Parameter parameter) {
            try {
                return parameter.erasure() == long.class || parameter.erasure() == Long.class
                        ? Optional.of(Long.valueOf(digits))
                        : Optional.of(Integer.valueOf(digits))
                                .filter(number -> parameter.erasure() == int.class || parameter.accepts(Integer.class));
            } catch (NumberFormatException tooLarge) {
                return Optional.empty();
            }
        }
    }

    record Text(String text) implements Argument {
        @Override
        public Optional<?> valueFor(Parameter parameter) {
            return parameter.accepts(String.class) ? Optional.of(text) : Optional.empty();
        }
    }

    /** A boolean, or an enum's constant. */
    record Word(String word) implements Argument {
        @Override
        public Optional<?> valueFor(Parameter parameter) {
            Stream<?> values = parameter.erasure() == boolean.class || parameter.accepts(Boolean.class)
                    ? Stream.of(true, false)
                    : Stream.ofNullable(parameter.erasure().getEnumConstants()).flatMap(Stream::of);
            return values.filter(value -> word.equals(value instanceof Enum<?> named ? named.name() : value.toString()))
                    .findFirst();
        }
    }

    /** A list that cannot be changed, since every run is given the same one. */
    record Items(List<Argument> items) implements Argument {
        @Override
        public Optional<?> valueFor(Parameter parameter) {
            if (!parameter.accepts(List.class)) {
                return Optional.empty();
            }

            return valuesFor(items, Collections.nCopies(items.size(), parameter.item()));
        }
    }

    /** Nothing, unless each argument fits its parameter. */
    static Optional<List<Object>> valuesFor(List<Argument> arguments, List<Parameter> parameters) {
        if (arguments.size() != parameters.size()) {
            return Optional.empty();
        }
        List<Object> values = IntStream.range(0, arguments.size())
                .boxed()
                .<Object>flatMap(i -> arguments.get(i).valueFor(parameters.get(i)).stream())
                .toList();
        return values.size() == arguments.size() ? Optional.of(values) : Optional.empty();
    }
}
