package org.lemmata.checker.internal.engines.lincheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Set;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckClassFileTransformer;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.util.AnalysisSectionsKt;
import org.jetbrains.lincheck.util.Logger;
import org.jspecify.annotations.Nullable;

/** Lincheck's instrumentation, with ours ahead of it. */
public final class LincheckAgent {
    private static final LincheckInstrumentation LINCHECK = LincheckInstrumentation.INSTANCE;

    /** Lincheck goes on without a class that it fails to instrument, and says so only in its log. */
    private static final ByteArrayOutputStream LOG = new ByteArrayOutputStream();

    private static final Set<Class<?>> USED = new HashSet<>();

    private LincheckAgent() {}

    /** Installs it for the life of the JVM. Left to itself, Lincheck takes seconds to do and undo it around every check. */
    public static void install() {
        PrintStream err = System.err;
        System.setErr(new PrintStream(LOG, true, UTF_8));
        Logger.INSTANCE.write("");
        System.setErr(err);

        Instrumentation instrumentation = ByteBuddyAgent.install();
        Reflection.allow(instrumentation);
        LINCHECK.attachJavaAgentStatically(instrumentation);
        LINCHECK.appendBootstrapJarToClassLoaderSearch();
        // A transformer that is the first to need one of these classes would be asked to transform it.
        AnalysisSectionsKt.enterIgnoredSection();
        AnalysisSectionsKt.leaveIgnoredSection();
        instrumentation.addTransformer(new Transformer(), true);
        LINCHECK.install(InstrumentationMode.MODEL_CHECKING);
    }

    static boolean canInstrument(Class<?> type) {
        return LincheckClassFileTransformer.INSTANCE.shouldTransform(
                type.getName(), InstrumentationMode.MODEL_CHECKING);
    }

    /**
     * Called before a thread runs a class's code or reads its static fields. Lincheck instruments a class when it sees it
     * named, and so misses one that is reached only through a method reference, an argument or a static collection.
     */
    static void use(Class<?> type) {
        if (USED.contains(type)) {
            return;
        }
        LINCHECK.ensureClassHierarchyIsTransformed(type);
        String log = LOG.toString(UTF_8).replace('/', '.');
        if (log.contains("Unable to transform " + type.getName() + ",")
                || log.contains("Failed to retransform class " + type.getName() + System.lineSeparator())) {
            throw new BlindSpot("Lincheck failed to instrument " + type.getName());
        }
        Code.supertypes(type).forEach(Initialisers::check);
        USED.add(type);
    }

    private static final class Transformer implements ClassFileTransformer {
        @Override
        public byte @Nullable [] transform(
                @Nullable ClassLoader loader,
                @Nullable String name,
                @Nullable Class<?> loaded,
                @Nullable ProtectionDomain domain,
                byte[] classFile) {
            AnalysisSectionsKt.enterIgnoredSection();
            try {
                if (StrategyEvents.STRATEGY.equals(name)) {
                    return StrategyEvents.instrument(classFile);
                }
                // Lincheck loads a class before it instruments it.
                return loaded != null && name != null && isToBeAnalysed(name.replace('/', '.'))
                        ? UntrackedCalls.instrument(classFile)
                        : null;
            } catch (RuntimeException e) {
                Logger.INSTANCE.write("Unable to transform " + name + ", " + e);
                return null;
            } finally {
                AnalysisSectionsKt.leaveIgnoredSection();
            }
        }

        private static boolean isToBeAnalysed(String name) {
            return LINCHECK.getInstrumentedClasses().contains(name)
                    && LINCHECK.getTransformationProfile()
                            .getMethodConfiguration(name, "anyMethod", "()V")
                            .getTrackMethodCalls();
        }
    }
}
