package org.lemmata.checker.internal.engines.lockstep;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Plain memory that a harness lists: a field by its name, and the cells of a field's array as {@code name[]}. */
final class PlainFields {
    private static final String CELLS = "[]";

    private final List<String> names;
    private final List<String> arrayFields;
    private final Set<Object> arrays = Collections.newSetFromMap(new IdentityHashMap<>());

    PlainFields(List<String> names) {
        this.names = List.copyOf(names);
        this.arrayFields = names.stream()
                .filter(name -> name.endsWith(CELLS))
                .map(name -> name.substring(0, name.length() - CELLS.length()))
                .toList();
    }

    /** @param method the harness's that lists them */
    void requireIn(List<String> algorithm, ClassLoader loader, String method) throws ClassNotFoundException {
        if (names.isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (String name : algorithm) {
            Stream.of(Class.forName(name, false, loader).getNestMembers())
                    .flatMap(type -> Stream.<Class<?>>iterate(
                            type, each -> each != null && !each.getModule().isNamed(), Class::getSuperclass))
                    .flatMap(type -> Stream.of(type.getDeclaredFields()))
                    .forEach(field -> known.addAll(namesOf(field)));
        }
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("The harness's " + method + "() lists " + name
                        + ", but the algorithm's plain fields and arrays are " + known);
            }
        }
    }

    private static List<String> namesOf(Field field) {
        List<String> names = new ArrayList<>();
        if ((field.getModifiers() & (Modifier.FINAL | Modifier.VOLATILE)) == 0) {
            names.add(field.getName());
        }
        if (field.getType().isArray()) {
            names.add(field.getName() + CELLS);
        }
        return names;
    }

    void clear() {
        arrays.clear();
    }

    /** Learns which field an array is of. */
    void read(String field, Object array) {
        if (arrayFields.contains(field)) {
            arrays.add(array);
        }
    }

    boolean hasField(String name) {
        return names.contains(name);
    }

    boolean hasCellsOf(Object array) {
        return arrays.contains(array);
    }
}
