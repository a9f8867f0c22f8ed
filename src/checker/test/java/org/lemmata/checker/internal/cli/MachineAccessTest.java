package org.lemmata.checker.internal.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Page;

/** The stack of docs/machine.md with one process, so that none of these edits changes what any step does to the data. */
class MachineAccessTest {
    @TempDir
    Path project;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            head.compareAndSet(seen, next) | head.getAndSet(next) == seen  | the specification's access is a cas, and the Java's is not
            head.get(); // ReadForPop      | head.getAndUpdate(x -> x);    | the specification's access is a read, and the Java's is not
            seen.next; // ReadNext         | head.get() == seen ? seen.copy : null; | and the Java something else
            seen.next; // ReadNext         | seen.spare == 0 ? seen.copy : null;    | and the Java something else
            """)
    void accessOfAnotherKindOrPlaceIsAMismatch(String text, String replacement, String message) throws IOException {
        Files.writeString(project.resolve("lemmata.yaml"), "format: 1\nsources: [src/main/java]\n");
        for (Block block : new Page(Page.ROOT.resolve("docs/machine.md")).blocks()) {
            if (block.writes()) {
                Path file = project.resolve(block.path());
                Files.createDirectories(file.getParent());
                String edited = block.text()
                        .replace("N = 2", "N = 1")
                        .replace("volatile Node<E> next;", "volatile Node<E> next; Node<E> copy; volatile int spare;")
                        .replace("this.next = next;", "this.next = next; copy = next;")
                        .replace(text, replacement);
                Files.writeString(file, edited + "\n", CREATE, APPEND);
            }
        }

        Run run = Run.of("check", "--only", "stack/steps", "--project", project);

        assertThat(run.out()).as(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(1);
    }
}
