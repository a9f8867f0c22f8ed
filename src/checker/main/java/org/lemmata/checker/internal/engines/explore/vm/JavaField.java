package org.lemmata.checker.internal.engines.explore.vm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** @param slot its place among the fields of an instance, or among the static fields of its class */
record JavaField(
        JavaClass owner,
        String name,
        Type type,
        int access,
        int slot,
        @Nullable Object constant) {
    boolean isStatic() {
        return (access & Opcodes.ACC_STATIC) != 0;
    }

    boolean isFinal() {
        return (access & Opcodes.ACC_FINAL) != 0;
    }

    Mode mode() {
        return (access & Opcodes.ACC_VOLATILE) != 0 ? Mode.VOLATILE : Mode.PLAIN;
    }
}
