package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.base.instrument.Operands;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.lockstep.ByName;

/** The named parts of what a harness shows: a record's components, or the fields behind a {@link ByName}. Equal ones are one object. */
final class Shape {
    private static final ClassValue<Shape> OF_RECORDS = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(
                    "the record " + type.getSimpleName() + " needs a component",
                    Stream.of(type.getRecordComponents()).map(Shape::component));
        }
    };

    private static final Map<List<Object>, Shape> BY_NAME = new HashMap<>();

    /** How a complaint about it starts, if it has no part. */
    final String lack;

    final List<Part> parts;

    /** @param key the name as a field of a record of TLA+ */
    record Part(String name, Value key, Function<Record, @Nullable Object> reader) {
        Part(String name, Function<Record, @Nullable Object> reader) {
            this(name, new Value.Atom('"' + name + '"'), reader);
        }

        @Nullable
        Object of(Record shown) {
            return reader.apply(shown);
        }
    }

    /** Each process's last result. */
    record Results(Map<?, ?> all, Set<String> busy) {
        Map<?, ?> ofIdle() {
            Map<?, ?> entries = new HashMap<>(all);
            entries.keySet().removeIf(busy::contains);
            return entries;
        }
    }

    private Shape(String lack, Stream<Part> parts) {
        this.lack = lack;
        this.parts = parts.toList();
    }

    static Shape of(Class<?> record) {
        return OF_RECORDS.get(record);
    }

    /** @param names those that the specification has in its place */
    static Shape of(Record shown, Supplier<List<String>> names) {
        if (!(shown instanceof ByName byName)) {
            return of(shown.getClass());
        }
        Class<?> type = byName.object().getClass();
        List<String> wanted = names.get();
        Set<String> results = Set.copyOf(byName.results().keySet());
        return BY_NAME.computeIfAbsent(
                List.of(type, wanted, results),
                key -> new Shape(
                        "the class " + type.getSimpleName() + " needs a field",
                        Stream.concat(
                                wanted.stream()
                                        .filter(name -> !results.contains(name) && !name.equals("pc"))
                                        .flatMap(name -> field(type, name).stream()),
                                results.stream().sorted().map(Shape::result))));
    }

    List<String> names() {
        return parts.stream().map(Part::name).toList();
    }

    private static Part component(RecordComponent component) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        return new Part(component.getName(), record -> {
            try {
                return accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static Optional<Part> field(Class<?> type, String name) {
        return Stream.<Class<?>>iterate(type, own -> own != null, Class::getSuperclass)
                .flatMap(own -> Stream.of(own.getDeclaredFields()))
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .map(field -> new Part(name, shown -> content(Operands.read(field, ((ByName) shown).object()))));
    }

    private static Part result(String variable) {
        return new Part(variable, shown -> {
            ByName byName = (ByName) shown;
            return new Results(
                    (Map<?, ?>) requireNonNull(content(byName.results().get(variable))), byName.busy());
        });
    }

    /** Looks through the JDK's holders, to what a harness would show of them. */
    private static @Nullable Object content(@Nullable Object value) {
        if (value instanceof AtomicInteger
                || value instanceof AtomicLong
                || value instanceof Short
                || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof AtomicBoolean truth) {
            return truth.get();
        } else if (value instanceof AtomicReference<?> reference && !InstrumentingLoader.defined(value.getClass())) {
            return content(reference.get());
        } else if (value instanceof Optional<?> optional) {
            return content(optional.orElse(null));
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(content(key), content(entry)));
            return entries;
        } else if (value instanceof Set<?> set) {
            return new HashSet<>(cells(set.size(), new ArrayList<>(set)::get));
        }
        return value == null ? null : sequence(value);
    }

    private static Object sequence(Object value) {
        if (value instanceof Collection<?> items) {
            return cells(items.size(), new ArrayList<>(items)::get);
        } else if (value instanceof AtomicIntegerArray array) {
            return cells(array.length(), array::get);
        } else if (value instanceof AtomicLongArray array) {
            return cells(array.length(), array::get);
        } else if (value instanceof AtomicReferenceArray<?> array) {
            return cells(array.length(), array::get);
        }
        return value.getClass().isArray() ? cells(Array.getLength(value), index -> Array.get(value, index)) : value;
    }

    private static List<@Nullable Object> cells(int length, IntFunction<? extends @Nullable Object> cell) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            cells.add(content(cell.apply(i)));
        }
        return cells;
    }
}
