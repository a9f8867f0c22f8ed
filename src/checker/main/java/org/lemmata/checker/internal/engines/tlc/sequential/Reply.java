package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.tla.Value;

/** How a call of the Java ended. */
public sealed interface Reply {

    /** Whether it is the specification's result. If there is none, any will do. */
    boolean is(Optional<Value> result);

    /** In TLA+ it is {@code [throws |-> "NoSuchElementException"]}. An {@link Error} is never right. */
    record Thrown(Throwable thrown) implements Reply {
        @Override
        public boolean is(Optional<Value> result) {
            if (thrown instanceof LinkageError || thrown instanceof OutOfMemoryError) {
                throw new IllegalStateException(thrown);
            }
            return !(thrown instanceof Error) && new Raised(thrown.getClass().getSimpleName()).is(result);
        }

        @Override
        public String toString() {
            return "throws " + thrown;
        }
    }

    /** An exception of which only the simple name of its class is known. */
    record Raised(String name) implements Reply {
        @Override
        public boolean is(Optional<Value> result) {
            return result.equals(Optional.of(
                    new Value.Function(Map.of(new Value.Atom("\"throws\""), new Value.Atom('"' + name + '"')))));
        }

        @Override
        public String toString() {
            return "throws " + name;
        }
    }

    /** Stands for a result from another JVM, of a type that no value of TLA+ is like. */
    record Unlike(String type) {}

    /** Of a method without a result. */
    record Done() implements Reply {
        @Override
        public boolean is(Optional<Value> result) {
            return result.isEmpty() || result.get().toString().equals("Null");
        }

        @Override
        public String toString() {
            return "returns";
        }
    }

    record Returned(@Nullable Object value) implements Reply {
        @Override
        public boolean is(Optional<Value> result) {
            return result.map(expected -> matches(value, expected)).orElse(true);
        }

        private static boolean matches(@Nullable Object actual, Value expected) {
            if (actual instanceof Optional<?> optional) {
                return matches(optional.orElse(null), expected);
            } else if (actual instanceof List<?> items) {
                return expected instanceof Value.Function sequence
                        && sequence.entries().size() == items.size()
                        && IntStream.range(0, items.size()).allMatch(i -> has(sequence, i + 1, items.get(i)));
            } else if (actual instanceof Map<?, ?> map) {
                return expected instanceof Value.Function function
                        && function.entries().size() == map.size()
                        && function.entries().entrySet().stream()
                                .allMatch(entry -> map.entrySet().stream()
                                        .anyMatch(own -> matches(own.getKey(), entry.getKey())
                                                && matches(own.getValue(), entry.getValue())));
            } else if (actual instanceof Set<?> set) {
                return members(expected)
                        .filter(members -> members.size() == set.size()
                                && members.stream()
                                        .allMatch(member -> set.stream().anyMatch(own -> matches(own, member))))
                        .isPresent();
            }
            return matchesAtom(actual, expected instanceof Value.Atom atom ? atom : new Value.Atom("<<>>"));
        }

        private static boolean has(Value.Function sequence, int index, @Nullable Object item) {
            Value expected = sequence.entries().get(new Value.Atom(String.valueOf(index)));
            return expected != null && matches(item, expected);
        }

        private static Optional<Collection<Value>> members(Value value) {
            if (value instanceof Value.Atom range && range.text().matches("-?\\d+\\.\\.-?\\d+")) {
                int dots = range.text().indexOf("..");
                return Optional.of(IntStream.rangeClosed(
                                Integer.parseInt(range.text().substring(0, dots)),
                                Integer.parseInt(range.text().substring(dots + 2)))
                        .<Value>mapToObj(number -> new Value.Atom(String.valueOf(number)))
                        .toList());
            }
            return value instanceof Value.SetOf set ? Optional.of(set.members()) : Optional.empty();
        }

        private static boolean matchesAtom(@Nullable Object actual, Value.Atom expected) {
            if (actual == null) {
                return expected.text().equals("Null");
            } else if (actual instanceof Boolean truth) {
                return expected.text().equals(truth ? "TRUE" : "FALSE");
            } else if (actual instanceof Integer
                    || actual instanceof Long
                    || actual instanceof Short
                    || actual instanceof Byte) {
                return expected.text().equals(actual.toString());
            } else if (actual instanceof String || actual instanceof Enum) {
                boolean isName = expected.isString() || expected.text().matches("(?!(TRUE|FALSE|Null|\\d+)$)\\w+");
                return isName && expected.unquoted().equals(actual instanceof Enum<?> named ? named.name() : actual);
            }
            throw new IllegalArgumentException("A "
                    + (actual instanceof Unlike other
                            ? other.type()
                            : actual.getClass().getName()) + " cannot be compared with a value of TLA+");
        }

        @Override
        public String toString() {
            return "returns " + (value instanceof String ? "\"" + value + "\"" : value);
        }
    }
}
