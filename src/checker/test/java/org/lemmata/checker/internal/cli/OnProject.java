package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that work on their own copy of a small project, in a folder with an awkward name. */
abstract class OnProject {
    private final String name;

    @TempDir
    Path temporary;

    Path project;

    OnProject(String name) {
        this.name = name;
    }

    @BeforeEach
    void copyProject() throws IOException {
        project = temporary.resolve("my $project");
        copy(Path.of("test/resources", name), project);
    }

    static void copy(Path original, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(original.relativize(file)));
            }
        }
    }

    void translate() {
        assertThat(Run.of("translate", "--project", project).exit()).isZero();
    }

    String explain(String id) {
        Run run = Run.of("explain", id, "--project", project);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    Run report(Object... options) {
        return Run.of(Stream.concat(Stream.of("report", "--project", project), Stream.of(options))
                .toArray());
    }

    void edit(String file, String text, String replacement) throws IOException {
        String before = Files.readString(project.resolve(file));
        assertThat(before).contains(text);
        int at = before.indexOf(text);
        Files.writeString(
                project.resolve(file), before.substring(0, at) + replacement + before.substring(at + text.length()));
    }

    Run run(Object... arguments) throws IOException {
        return Run.in(
                temporary,
                Stream.concat(Stream.of("--project", project), Stream.of(arguments))
                        .toArray());
    }
}
