package org.lemmata.checker.internal.java;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.process.ChildJvm;

/** The child JVM of {@link JavaChecks}. Its arguments are a marker, an engine, and checks written {@code Class#method} or, for lock-step, {@code Class#graph}; it prints a line for each. */
public final class JavaChecksMain {
    private JavaChecksMain() {}

    public static void main(String[] arguments) throws JsonProcessingException {
        ChildJvm.adopt();
        PrintStream out = System.out;
        for (String method : List.of(arguments).subList(2, arguments.length)) {
            long start = System.nanoTime();
            JavaResult result = run(arguments[1], method).taking((System.nanoTime() - start) / 1e9);
            out.println("\n" + arguments[0] + new ObjectMapper().writeValueAsString(result));
        }
        System.exit(0);
    }

    private static JavaResult run(String engine, String method) {
        try {
            Class<?> type = Class.forName(method.substring(0, method.indexOf('#')));
            String name = method.substring(method.indexOf('#') + 1);
            return switch (engine) {
                case "lincheck" -> LincheckRun.run(type, name);
                case "lockstep" -> LockStepRun.run(type, Path.of(name));
                default -> JUnitRun.run(type, name);
            };
        } catch (Exception | LinkageError e) {
            return JavaResult.inconclusive("it could not be run: " + (e.getCause() != null ? e.getCause() : e));
        }
    }
}
