package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.ResidentJvm;

/** The JVM of the compiled search. This names no class of TLC, which must be mended before any is loaded. */
public final class CompiledMain {
    /**
     * It inlines little, which takes the optimising compiler far less time. Most of its heap is for fingerprints, and the heap
     * starts large, since it would grow only after full collections.
     */
    static final List<String> JVM_OPTIONS = Stream.concat(
                    TlcClasses.JVM_OPTIONS.stream(),
                    Stream.of(
                            "-XX:MaxInlineLevel=5",
                            "-XX:FreqInlineSize=120",
                            "-XX:MaxRecursiveInlineLevel=0",
                            "-XX:NewRatio=8",
                            "-XX:InitialRAMPercentage=5"))
            .toList();

    private CompiledMain() {}

    public static void main(String[] arguments)
            throws IOException, IllegalAccessException, InterruptedException, ExecutionException {
        TlcStatics.watchStrings();
        TlcRepairs.install();
        ResidentJvm.serve(CompiledSearch::run);
        System.exit(0);
    }
}
