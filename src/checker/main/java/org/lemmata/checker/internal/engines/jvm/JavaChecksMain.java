package org.lemmata.checker.internal.engines.jvm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintStream;
import java.util.List;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.watch.Recorder;

/** The child JVM of {@link JavaChecks}. Its arguments are a marker, and then checks, for each of which it prints a line. */
public final class JavaChecksMain {
    /** Runs the check that one argument stands for. */
    public interface Runner {
        JavaResult run(String argument) throws Exception;
    }

    /** The same for an argument that is a class's name, a {@code #} and some more, such as a method's name. */
    public interface ClassRunner {
        JavaResult run(Class<?> type, String rest) throws Exception;
    }

    private JavaChecksMain() {}

    public static void serveClasses(String[] arguments, ClassRunner runner) throws JsonProcessingException {
        serve(arguments, argument -> {
            String[] parts = argument.split("#", 2);
            return runner.run(Class.forName(parts[0]), parts[1]);
        });
    }

    /** Ends the JVM when it is done. */
    public static void serve(String[] arguments, Runner runner) throws JsonProcessingException {
        ChildJvm.adopt();
        PrintStream out = System.out;
        for (String argument : List.of(arguments).subList(1, arguments.length)) {
            long start = System.nanoTime();
            JavaResult result = run(runner, argument).taking((System.nanoTime() - start) / 1e9);
            Recorder.endCheck();
            out.println("\n" + arguments[0] + new ObjectMapper().writeValueAsString(result));
        }
        System.exit(0);
    }

    private static JavaResult run(Runner runner, String argument) {
        try {
            return runner.run(argument);
        } catch (Exception | LinkageError e) {
            return JavaResult.inconclusive("it could not be run: " + (e.getCause() != null ? e.getCause() : e));
        }
    }
}
