package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ManualTest checks, mutates and reports the project that init writes, as it follows the guide and the concepts. */
class InitCommandTest {
    @TempDir
    Path temporary;

    @Test
    void editedPlusCalIsNotCheckedUntilItIsTranslated() throws IOException {
        Run.of("init", temporary);
        Path spec = temporary.resolve("specs/counter/Counter.tla");
        Files.writeString(spec, Files.readString(spec).replace("count := seen + 1", "count := seen + 2"));

        assertThat(Run.of("check", "--project", temporary).err()).contains("run 'lemmata translate");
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
