package org.lemmata.checker.internal.engines.lincheck;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.util.AnalysisSectionsKt;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Changes Lincheck's scheduler as it loads, so that it tells a {@link SearchAudit} of each event that it has handled. By
 * then any switch of threads is over, and the access or call is about to happen.
 */
public final class StrategyEvents {
    static final String STRATEGY = "org/jetbrains/kotlinx/lincheck/strategy/managed/ManagedStrategy";

    private static final Set<String> EVENTS = Set.of(
            "initializeInvocation",
            "beforePart",
            "onActorFinish",
            "newSwitchPoint",
            "beforeReadField",
            "beforeWriteField",
            "beforeReadArrayElement",
            "beforeWriteArrayElement",
            "onMethodCall",
            "onMethodCallReturn",
            "afterLocalRead",
            "beforePark",
            "beforeWait",
            "notify",
            "blockThread",
            "onLoopIteration",
            "onIrreducibleLoopIteration",
            "onAwaitLoopPath");

    private static volatile @Nullable SearchAudit audit;
    private static volatile long run;

    /**
     * A call of one of the scheduler's methods. Their types are on no class path at compile time.
     *
     * @param analysed whether Lincheck will report what the thread does next
     */
    record Event(String name, Object strategy, List<@Nullable Object> arguments, boolean analysed) {
        int number(int index) {
            return (Integer) object(index);
        }

        Object object(int index) {
            return Objects.requireNonNull(arguments.get(index));
        }

        List<@Nullable Object> list(int index) {
            return Arrays.asList((Object[]) object(index));
        }
    }

    private StrategyEvents() {}

    static void sendTo(@Nullable SearchAudit listener) {
        audit = listener;
    }

    /** The number of the latest run in this JVM. Lincheck abandons some runs without telling its verifier. */
    public static long currentRun() {
        return run;
    }

    /** The source of one of Lincheck's code locations. */
    static StackTraceElement place(int location) {
        return LincheckInstrumentation.INSTANCE.getContext().stackTrace(location);
    }

    /** Public for the changed class. */
    public static void handled(String name, Object strategy, @Nullable Object[] arguments, boolean analysed) {
        if (name.equals("initializeInvocation")) {
            run = currentRun() + 1;
        }
        SearchAudit listener = audit;
        if (listener != null) {
            // The JDK's collections are instrumented, and must not report our use of them.
            AnalysisSectionsKt.enterIgnoredSection();
            try {
                listener.on(new Event(name, strategy, Arrays.asList(arguments), analysed));
            } finally {
                AnalysisSectionsKt.leaveIgnoredSection();
            }
        }
    }

    static byte[] instrument(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
                        return EVENTS.contains(name) ? reporting(method, access, name, descriptor) : method;
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static MethodVisitor reporting(MethodVisitor method, int access, String name, String descriptor) {
        GeneratorAdapter code = new GeneratorAdapter(method, access, name, descriptor);
        return new MethodVisitor(Opcodes.ASM9, method) {
            @Override
            public void visitInsn(int opcode) {
                if (opcode == Opcodes.RETURN) {
                    code.push(name);
                    code.loadThis();
                    code.loadArgArray();
                    code.invokeStatic(
                            Type.getObjectType("sun/nio/ch/lincheck/Injections"),
                            Method.getMethod("boolean inAnalyzedCode()"));
                    code.invokeStatic(
                            Type.getType(StrategyEvents.class),
                            Method.getMethod("void handled(String, Object, Object[], boolean)"));
                }
                super.visitInsn(opcode);
            }
        };
    }
}
