package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path temporary;

    @Test
    void newProjectAndTheGuidesAlgorithmPassCheckMutateAndReport() throws IOException {
        Path project = temporary.resolve("a new project");
        assertThat(Run.of("init", project).exit()).isZero();
        assertThat(Run.of("check", "--tier", "full", "--project", project).out())
                .contains("3 claims: 3 holds");
        assertThat(Run.of("mutate", "--project", project).out()).contains("2 mutants: 2 caught");

        Listings.write("guide.md", project);

        assertThat(Run.of("check", "--project", project).err()).contains("run 'lemmata translate");
        assertThat(Run.of("translate", "--project", project).out()).contains("Stack.tla");
        assertThat(Run.of("check", "stack", "--tier", "full", "--project", project)
                        .out())
                .contains("2 claims: 2 holds");
        assertThat(Run.of("mutate", "stack", "--project", project).out()).contains("2 mutants: 2 caught");
        assertThat(Path.of(Run.of("report", "--project", project).out().strip()))
                .content()
                .contains("A lock-free counter", "A lock-free stack");
    }

    @Test
    void usersFilesAreNeverOverwritten() throws IOException {
        Files.writeString(temporary.resolve("README.md"), "mine");
        Files.writeString(temporary.resolve("lemmata.yaml"), "mine too");

        Run refused = Run.of("init", temporary);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("lemmata.yaml is there already");
        assertThat(temporary.toFile().list()).hasSize(2);

        Files.delete(temporary.resolve("lemmata.yaml"));
        assertThat(Run.of("init", temporary).exit()).isZero();
        assertThat(temporary.resolve("README.md")).hasContent("mine");
        assertThat(Run.of("init", temporary.resolve("README.md")).err()).contains("Cannot write");
    }
}
