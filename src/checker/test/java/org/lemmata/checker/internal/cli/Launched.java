package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The command line in a process of its own, to be stopped, or given another environment. */
final class Launched implements AutoCloseable {
    private final Path log;
    final Process process;

    Launched(Path folder, Consumer<ProcessBuilder> prepare, Object... arguments) throws IOException {
        log = Files.createTempFile(folder, "log", "");
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        prepare.accept(builder);
        process = builder.start();
    }

    static Launched start(Path folder, Object... arguments) throws IOException {
        return new Launched(folder, builder -> {}, arguments);
    }

    String printed() throws IOException {
        return Files.readString(log);
    }

    /** The test's time-out ends the wait. */
    void await(String text) throws IOException, InterruptedException {
        while (!printed().contains(text)) {
            assertThat(process.isAlive() || printed().contains(text))
                    .as(printed())
                    .isTrue();
            Thread.sleep(20);
        }
    }

    /** Waits for the end, and returns what was printed. */
    String ended(int exit) throws IOException, InterruptedException {
        assertThat(process.waitFor()).as(printed()).isEqualTo(exit);
        return printed();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
