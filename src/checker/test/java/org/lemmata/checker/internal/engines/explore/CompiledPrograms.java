package org.lemmata.checker.internal.engines.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Small programs as classes, compiled in one run of javac, for the model checker to explore. */
final class CompiledPrograms implements AutoCloseable {
    private final List<SmallProgram> programs;
    private final URLClassLoader loader;

    CompiledPrograms(List<SmallProgram> programs, Path folder) throws IOException {
        this.programs = programs;
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-g", "-cp", folder.toString(), "-d", folder.toString()));
        for (int index = 0; index < programs.size(); index++) {
            Path file = folder.resolve(simpleName(index) + ".java");
            Files.writeString(file, SmallProgramPrinter.source(programs.get(index), simpleName(index)));
            arguments.add(file.toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(() -> messages.toString(UTF_8)).isZero();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, CompiledPrograms.class.getClassLoader());
    }

    Map<List<String>, Long> explore(SmallProgram program, String memory) {
        String className = SmallProgramPrinter.PACKAGE + "." + simpleName(programs.indexOf(program));
        return Outcomes.of(loader, className, SmallProgramPrinter.scenario(program), memory);
    }

    String source(SmallProgram program) {
        return SmallProgramPrinter.source(program, simpleName(programs.indexOf(program)));
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }

    private static String simpleName(int index) {
        return "Program" + index;
    }
}
