package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JcstressTest extends OnTurnstile {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    @Test
    void passIsOnlyASampleAndALostUpdateIsFound() throws IOException {
        assumeTrue(CORES >= 2);
        write("@JCStressTest", 2);
        Run run = check();

        assertThat(run.verdicts()).as(run.out()).containsEntry("counts", "sampled");
        assertThat(run.json().at("/claims/0/checks/1/runs").asLong()).isPositive();
        assertThat(run.out()).contains("JVM configurations (C1, C2, C2 randomised, interpreter)");

        edit(COUNTER, "return count.incrementAndGet();", "int next = count.get() + 1; count.set(next); return next;");
        run = check();

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("An update was lost");
    }

    @Test
    void moreActorsThanCoresIsNoPass() throws IOException {
        write("@JCStressTest", CORES + 1);
        Run run = check();

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(3);
        assertThat(run.out()).contains("did not run: it has " + (CORES + 1) + " actors");
    }

    @Test
    void classWithoutATestIsNoPass() throws IOException {
        write("", 2);
        Run run = check();

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(3);
        assertThat(run.out()).contains("demo.Stress has no @JCStressTest");
    }

    private Run check() throws IOException {
        return run("check", "turnstile/counts", "--tier", "full");
    }

    private void write(String annotation, int actors) throws IOException {
        edit(LEDGER, "java:\n", "java:\n  stress: {jcstress: demo.Stress}\n");
        edit(LEDGER, "java: sequential", "java: [sequential, stress]");
        String methods = IntStream.range(0, actors)
                .mapToObj("@Actor public void actor%d() { counter.pass(); }"::formatted)
                .collect(joining("\n"));
        Files.writeString(project.resolve("java/demo/Stress.java"), """
                package demo;

                import org.openjdk.jcstress.annotations.*;
                import org.openjdk.jcstress.infra.results.I_Result;

                %s
                @Outcome(id = "%d", expect = Expect.ACCEPTABLE, desc = "All were counted")
                @Outcome(expect = Expect.FORBIDDEN, desc = "An update was lost")
                @State
                public class Stress {
                    private final Counter counter = new Counter();
                    %s
                    @Arbiter public void total(I_Result result) { result.r1 = counter.pass() - 1; }
                }
                """.formatted(annotation, actors, methods));
    }
}
