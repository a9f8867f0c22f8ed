package org.lemmata.checker.internal.base.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TemporaryFolderTest {
    @TempDir
    Path parent;

    @TempDir
    Path other;

    /** A command that makes its folder, sweeps, and waits. */
    public static final class Command {
        public static void main(String[] arguments) throws IOException {
            TemporaryFolder folder = new TemporaryFolder(Path.of(arguments[0]));
            folder.sweep();
            System.out.println(folder.path());
            System.in.read();
            folder.close();
        }

        private Command() {}
    }

    @Test
    void folderIsSweptOnlyOnceItsCommandIsDead() throws IOException, InterruptedException {
        TemporaryFolder first = new TemporaryFolder(parent);
        TemporaryFolder second = new TemporaryFolder(parent);
        second.sweep();
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Command.class.getName(),
                        parent.toString())
                .start();
        try {
            Path folder = Path.of(command.inputReader().readLine());
            Path kept = Files.createFile(other.resolve("kept"));
            Files.createSymbolicLink(
                    Files.createDirectory(folder.resolve("job")).resolve("link"), other);
            first.sweep();
            assertThat(folder.resolve("job")).exists();
            assertThat(first.path()).exists();

            command.destroyForcibly().waitFor();
            first.sweep();

            assertThat(folder).doesNotExist();
            assertThat(kept).exists();
            assertThat(second.path()).exists();
        } finally {
            command.destroyForcibly();
            first.close();
            second.close();
        }
    }

    @Test
    void whatOnlyLooksLikeAnAbandonedFolderIsLeft() throws IOException {
        Path lock = Files.createFile(other.resolve("lemmata.lock"));
        Files.createSymbolicLink(parent.resolve("lemmata-0-0-1"), other);
        Files.createSymbolicLink(
                Files.createDirectory(parent.resolve("lemmata-0-0-2")).resolve("lemmata.lock"), lock);
        Files.createDirectory(parent.resolve("lemmata-0-0-3"));
        TemporaryFolder folder = new TemporaryFolder(parent);

        folder.sweep();
        folder.close();

        assertThat(parent.toFile().list()).containsExactlyInAnyOrder("lemmata-0-0-1", "lemmata-0-0-2", "lemmata-0-0-3");
        assertThat(lock).exists();
    }

    @Test
    void foldersNestedDeeperThanAPathCanBeLongAreDeleted(@TempDir Path base) throws IOException {
        Path nest = Files.createDirectory(base.resolve("nest"));
        for (int depth = 0; depth < 30; depth++) {
            Path outer = Files.createDirectory(base.resolve("outer"));
            Files.move(nest, outer.resolve("n".repeat(200)));
            Files.move(outer, nest);
        }

        TemporaryFolder.delete(nest);

        assertThat(base).isEmptyDirectory();
    }
}
