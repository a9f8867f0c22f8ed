package org.lemmata.checker.internal.base.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How an engine's JVM is tuned. None of this changes what it computes. */
final class JvmOptions {
    /** An engine sweeps a large heap, and loses a tenth of its time to small pages. Only Linux has the JVM's option. */
    private static final boolean HUGE_PAGES_ON_REQUEST = hugePagesOnRequest();

    /**
     * TLC is a large recursive interpreter, which the optimising compiler takes many seconds over. A brief run has it
     * compile only what is very hot, and inline little.
     */
    private static final List<String> THRIFTY_COMPILER = List.of(
            "-XX:FreqInlineSize=50",
            "-XX:MaxInlineLevel=5",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000");

    /** Fresh pages cost more than collections do. What survives one is a state in TLC's queue, and will survive many. */
    private static final List<String> SMALL_NURSERY =
            List.of("-XX:MaxNewSize=64m", "-XX:InitialTenuringThreshold=1", "-XX:MaxTenuringThreshold=1");

    private JvmOptions() {}

    static List<String> within(Limits limits) {
        List<String> options =
                new ArrayList<>(List.of("-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"));
        limits.heap().ifPresent(heap -> options.add("-Xmx" + heap));
        if (HUGE_PAGES_ON_REQUEST) {
            options.add("-XX:+UseTransparentHugePages");
        }
        if (limits.brief()) {
            options.addAll(THRIFTY_COMPILER);
            options.add("-XX:ParallelGCThreads=" + limits.workers());
            if (limits.heap().isEmpty()) {
                options.addAll(SMALL_NURSERY);
            }
        }
        return options;
    }

    private static boolean hugePagesOnRequest() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException e) {
            return false;
        }
    }
}
