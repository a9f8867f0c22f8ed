package org.lemmata.checker.internal.tlc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueExcept;

/**
 * TLC 2.18 puts off an EXCEPT on a function that it has not yet evaluated, and can then lose it, so that a false
 * invariant passes (tlaplus issues 1145 and 1302). The cure in a specification is TLCEval around the function. This
 * has the same effect everywhere: as TLC's class is loaded, it makes each EXCEPT evaluate its function first.
 */
public final class EagerExcept {
    private EagerExcept() {}

    /** Called by the changed class. */
    public static void evaluate(Object function) {
        try {
            ((Value) function).toFcnRcd();
        } catch (RuntimeException e) {
            // An infinite or partial function stays lazy. The faulty conversions fail on it too, so cannot mislead.
        }
    }

    static void install() throws IOException, IllegalAccessException {
        try (InputStream original = requireNonNull(ValueExcept.class.getResourceAsStream("FcnLambdaValue.class"))) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            new ClassReader(original).accept(new Rewriter(writer), 0);
            MethodHandles.privateLookupIn(ValueExcept.class, MethodHandles.lookup())
                    .defineClass(writer.toByteArray());
        }
    }

    private static final class Rewriter extends ClassVisitor {
        Rewriter(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
            if (!name.equals("takeExcept")) {
                return method;
            }
            return new MethodVisitor(Opcodes.ASM9, method) {
                @Override
                public void visitCode() {
                    super.visitCode();
                    visitVarInsn(Opcodes.ALOAD, 0);
                    visitMethodInsn(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(EagerExcept.class),
                            "evaluate",
                            "(Ljava/lang/Object;)V",
                            false);
                }
            };
        }
    }
}
