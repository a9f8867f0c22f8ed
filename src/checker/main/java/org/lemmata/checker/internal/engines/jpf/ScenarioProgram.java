package org.lemmata.checker.internal.engines.jpf;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.lemmata.checker.internal.base.process.ChildJvm;

/** Writes and compiles a program whose argument is the number of the scenario to run. */
final class ScenarioProgram {
    static final String NAME = "LemmataScenarios";

    private static final String TEXT = """
            public final class %1$s {
                public static void main(String[] arguments) throws Exception {
                    switch (Integer.parseInt(arguments[0])) {
            %2$s        }
                }
            }
            """;

    private static final String SCENARIO = """
                        case %1$d -> new %2$s(%3$s) {
                            final %4$s subject = new %4$s();

                            protected Object call(int part, int index) throws Exception {
            %5$s                    throw new AssertionError();
                            }
                        }.run();
            """;

    private ScenarioProgram() {}

    /** Returns the folder of its classes. */
    static Path compile(Class<?> type, List<ExecutionScenario> scenarios) throws IOException {
        Path folder = Files.createTempDirectory("scenarios");
        String cases = IntStream.range(0, scenarios.size())
                .mapToObj(i -> source(i, type, scenarios.get(i)))
                .collect(joining());
        Path file = Files.writeString(folder.resolve(NAME + ".java"), TEXT.formatted(NAME, cases));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String classpath = ChildJvm.ownClasspath().stream().map(Path::toString).collect(joining(File.pathSeparator));
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                errors,
                                errors,
                                "-proc:none",
                                "-implicit:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classpath,
                                file.toString())
                != 0) {
            throw new IOException("the scenarios' calls do not compile:\n" + errors.toString(StandardCharsets.UTF_8));
        }
        return folder;
    }

    private static String source(int number, Class<?> type, ExecutionScenario scenario) {
        List<List<Actor>> parts = Stream.of(
                        List.of(scenario.getInitExecution()),
                        scenario.getParallelExecution(),
                        List.of(scenario.getPostExecution()))
                .flatMap(List::stream)
                .toList();
        StringBuilder calls = new StringBuilder();
        for (int part = 0; part < parts.size(); part++) {
            for (int index = 0; index < parts.get(part).size(); index++) {
                calls.append("if (part == %d && index == %d) { %s }\n"
                        .formatted(part, index, statement(parts.get(part).get(index))));
            }
        }
        String lengths = parts.stream().map(part -> String.valueOf(part.size())).collect(joining(", "));
        return SCENARIO.formatted(number, RecordedRun.class.getName(), lengths, type.getCanonicalName(), calls);
    }

    /** The casts choose the method that the scenario means. */
    private static String statement(Actor actor) {
        Class<?>[] types = actor.getMethod().getParameterTypes();
        String call = IntStream.range(0, types.length)
                .mapToObj(i -> "(" + types[i].getCanonicalName() + ") ("
                        + literal(actor.getArguments().get(i)) + ")")
                .collect(joining(", ", "subject." + actor.getMethod().getName() + "(", ")"));
        return actor.getMethod().getReturnType() == void.class ? call + "; return DONE;" : "return " + call + ";";
    }

    private static String literal(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(ScenarioProgram::literal).collect(joining(", ", "java.util.List.of(", ")"));
        } else if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass().getCanonicalName() + "." + constant.name();
        } else if (value instanceof String text) {
            return text.chars()
                    .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\%03o".formatted(c) : Character.toString(c))
                    .collect(joining("", "\"", "\""));
        }
        return value instanceof Long
                ? value + "L"
                : value instanceof Short
                        ? "(short) " + value
                        : value instanceof Byte ? "(byte) " + value : value.toString();
    }
}
