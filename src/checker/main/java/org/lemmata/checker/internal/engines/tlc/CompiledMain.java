package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import org.lemmata.checker.internal.base.process.ChildJvm;

/** Starts a {@link CompiledSearch} in its child JVM. This names no class of TLC, which must be mended before any is loaded. */
public final class CompiledMain {
    private CompiledMain() {}

    public static void main(String[] arguments) throws IOException, IllegalAccessException, InterruptedException {
        ChildJvm.adopt();
        TlcRepairs.install();
        CompiledSearch.run(arguments);
        System.exit(0);
    }
}
