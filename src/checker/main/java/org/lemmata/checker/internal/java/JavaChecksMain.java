package org.lemmata.checker.internal.java;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.watch.Recorder;

/**
 * The child JVM of {@link JavaChecks}. Its arguments are a marker, an engine, and checks, for each of which it prints a line.
 * A check is written {@code Class#method}; for lock-step {@code Class#graph}; for jcstress {@code Class#}; and for JPF as
 * the path list of its model and its install.
 */
public final class JavaChecksMain {
    private JavaChecksMain() {}

    public static void main(String[] arguments) throws JsonProcessingException {
        ChildJvm.adopt();
        PrintStream out = System.out;
        for (String method : List.of(arguments).subList(2, arguments.length)) {
            long start = System.nanoTime();
            JavaResult result = run(arguments[1], method).taking((System.nanoTime() - start) / 1e9);
            Recorder.endCheck();
            out.println("\n" + arguments[0] + new ObjectMapper().writeValueAsString(result));
        }
        System.exit(0);
    }

    private static JavaResult run(String engine, String method) {
        try {
            if (engine.equals("jpf")) {
                String[] paths = method.split(File.pathSeparator, 2);
                return JpfRun.run(Path.of(paths[1]), Path.of(paths[0]));
            }
            Class<?> type = Class.forName(method.substring(0, method.indexOf('#')));
            String name = method.substring(method.indexOf('#') + 1);
            return switch (engine) {
                case "lincheck" -> LincheckRun.run(type, name);
                case "lockstep" -> LockStepRun.run(type, Path.of(name));
                case "jcstress" -> JcstressRun.run(type);
                default -> JUnitRun.run(type, name);
            };
        } catch (Exception | LinkageError e) {
            return JavaResult.inconclusive("it could not be run: " + (e.getCause() != null ? e.getCause() : e));
        }
    }
}
