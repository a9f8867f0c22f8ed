package org.lemmata.checker.internal.engines.explore.vm;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A method, as its class declares it. */
final class JavaMethod {
    final JavaClass owner;
    final MethodNode node;
    final Type result;

    /** With the receiver first, if it has one. */
    final Type[] parameters;

    final int parameterSlots;

    /** What a call of it runs, once that is known. */
    @Nullable
    Body body;

    JavaMethod(JavaClass owner, MethodNode node) {
        this.owner = owner;
        this.node = node;
        result = Type.getReturnType(node.desc);
        parameters = Stream.concat(
                        is(Opcodes.ACC_STATIC) ? Stream.of() : Stream.of(owner.type),
                        Stream.of(Type.getArgumentTypes(node.desc)))
                .toArray(Type[]::new);
        parameterSlots = Stream.of(parameters).mapToInt(Type::getSize).sum();
    }

    /** Whether it has any of these flags. */
    boolean is(int flags) {
        return (node.access & flags) != 0;
    }

    /** Such as {@code java/lang/Thread.yield}, which stands for all of its overloads. */
    String key() {
        return owner.name + "." + node.name;
    }

    @Override
    public String toString() {
        return key().replace('/', '.');
    }
}
