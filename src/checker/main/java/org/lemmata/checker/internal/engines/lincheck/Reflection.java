package org.lemmata.checker.internal.engines.lincheck;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what the checked code and the JDK keep private. */
final class Reflection {
    private static final String ACCESS = "jdk.internal.access";
    private static final String REFLECT = "jdk.internal.reflect";

    private Reflection() {}

    static void allow(Instrumentation instrumentation) {
        Set<Module> us = Set.of(Reflection.class.getModule());
        instrumentation.redefineModule(
                Object.class.getModule(), Set.of(), Map.of(ACCESS, us, REFLECT, us), Map.of(), Set.of(), Map.of());
    }

    static @Nullable Object read(Field field, Object object) {
        try {
            field.trySetAccessible();
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw BlindSpot.inside(
                    BlindSpot.shortName(object.getClass().getNestHost().getName()));
        }
    }

    /** The methods in the constant pool of a class, which need have no class file. */
    static List<Call.Site> methodsNamedBy(Class<?> type) {
        try {
            Object access = Class.forName(ACCESS + ".SharedSecrets")
                    .getMethod("getJavaLangAccess")
                    .invoke(null);
            Object pool = Class.forName(ACCESS + ".JavaLangAccess")
                    .getMethod("getConstantPool", Class.class)
                    .invoke(access, type);
            Class<?> api = Class.forName(REFLECT + ".ConstantPool");
            int size = (Integer) Objects.requireNonNull(api.getMethod("getSize").invoke(pool));
            List<Call.Site> methods = new ArrayList<>();
            for (int i = 1; i < size; i++) {
                if (String.valueOf(api.getMethod("getTagAt", int.class).invoke(pool, i))
                                .endsWith("METHODREF")
                        && api.getMethod("getMemberRefInfoAt", int.class).invoke(pool, i) instanceof String[] parts) {
                    methods.add(new Call.Site(parts[0].replace('/', '.'), parts[1], parts[2], true));
                }
            }
            return methods;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
