package org.lemmata.checker.internal.base.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Children that print without end, or leave processes behind. */
@Timeout(120)
class ChildJvmTest {
    /** Each prints its id. The second loses its parent at once. */
    private static final String ORPHANS = "sleep 300 & echo $!; (sleep 300 & echo $!)";

    private final List<String> lines = new ArrayList<>();

    public static final class Child {
        public static void main(String[] arguments) throws IOException, InterruptedException {
            ChildJvm.adopt();
            if (arguments[0].equals("print")) {
                String chunk = "x".repeat(1 << 20);
                for (int i = 0; i < 64; i++) {
                    System.err.print(chunk);
                }
                System.out.print("\nwhole\r\nlast");
            } else {
                new ProcessBuilder("sh", "-c", arguments[0]).inheritIO().start().waitFor();
            }
        }

        private Child() {}
    }

    private ChildJvm.Exit run(String argument, int seconds) {
        Limits limits = new Limits(Duration.ofSeconds(seconds), Optional.of("64m"), 1, true);
        try (Workspace workspace = new Workspace()) {
            return new ChildJvm(workspace, workspace.newFolder(), ChildJvm.ownClasspath(), limits)
                    .run(Child.class, List.of(argument), line -> line.equals("y") || lines.add(line));
        }
    }

    /** The test's time-out ends the wait. One that has ended, but that nobody has reaped, has no command. */
    private void awaitEndOfThoseNamed() throws InterruptedException {
        for (String id : lines) {
            while (ProcessHandle.of(Long.parseLong(id))
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                Thread.sleep(20);
            }
        }
    }

    @Test
    void longLineIsCutAndTheNextAreWhole() {
        assertThat(run("print", 100).code()).isZero();

        assertThat(lines.get(0).length()).isLessThan(5 << 20);
        assertThat(Lines.isCut(lines.get(0))).isTrue();
        assertThat(lines.subList(1, lines.size())).containsExactly("whole", "last");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void processesThatAChildLeavesEndWithIt() throws InterruptedException {
        ChildJvm.Exit exit = run(ORPHANS, 100);

        assertThat(exit.code()).isZero();
        assertThat(exit.timedOut()).isFalse();
        assertThat(lines).hasSize(2);
        awaitEndOfThoseNamed();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void timeLimitEndsAChildAndAllThatItStarted() throws InterruptedException {
        assertThat(run(ORPHANS + "; echo $$; exec env -i sleep 300", 3).timedOut())
                .isTrue();
        awaitEndOfThoseNamed();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void orphanThatCannotBeKnownAndWritesForEverHoldsNothingUp() {
        assertThat(run("(env -i yes &)", 100).timedOut()).isFalse();
    }
}
