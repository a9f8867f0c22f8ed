package org.lemmata.checker.internal.base.tla;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.InstanceNode;
import tla2sany.semantic.Subst;

/** What the parser knows of an {@code INSTANCE} statement, and has no method for. */
public final class Instances {
    private Instances() {}

    public static Subst[] substitutions(InstanceNode instance) {
        return (Subst[]) field(instance, "substs");
    }

    public static boolean hasParameters(InstanceNode instance) {
        return ((FormalParamNode[]) field(instance, "params")).length > 0;
    }

    private static Object field(InstanceNode instance, String name) {
        try {
            Field field = InstanceNode.class.getDeclaredField(name);
            field.setAccessible(true);
            return requireNonNull(field.get(instance));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This TLC keeps an INSTANCE in a way that Lemmata does not know", e);
        }
    }
}
