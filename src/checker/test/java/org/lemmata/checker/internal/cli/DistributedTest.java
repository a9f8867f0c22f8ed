package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.engines.distributed.Address;

/** A server and two workers on loopback. */
@Timeout(120)
class DistributedTest extends OnProject {
    private static final String SPEC = "specs/grid/Grid.tla";
    private static final String CONFIG = "models/grid/Wide.cfg";

    @TempDir
    static Path logs;

    private static String address;
    private static final List<Launched> WORKERS = new ArrayList<>();

    DistributedTest() {
        super("grid");
    }

    @BeforeAll
    static void startWorkers() throws IOException {
        address = freeAddress();
        WORKERS.add(Launched.start(logs, "worker", address, "--workers", 1));
        WORKERS.add(Launched.start(logs, "worker", address, "--workers", 1));
    }

    @AfterAll
    static void stopWorkers() {
        WORKERS.forEach(Launched::close);
    }

    private static String freeAddress() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return new Address(free.getInetAddress(), free.getLocalPort()).toString();
        }
    }

    private Run distributed(String claim) throws IOException {
        return run("check", claim, "--no-cache", "--distributed", "--listen", address, "--time-limit", 60);
    }

    @Test
    void twoWorkersGiveTheVerdictAndTheCountOfALocalRun() throws IOException {
        edit(CONFIG, "N = 3", "N = 60");
        Run local = run("check", "grid/inside");
        Run run = distributed("grid/inside");

        assertThat(run.verdicts()).isEqualTo(local.verdicts()).containsEntry("inside", "holds");
        assertThat(run.json().at("/claims/0/checks/0/states").asInt())
                .isEqualTo(local.json().at("/claims/0/checks/0/states").asInt())
                .isEqualTo(61 * 61 * 61);
        assertThat(run.err()).contains("worker threads: 2");
        assertThat(run.out()).contains("Given to the workers: grid/Wide");
    }

    /** The step that breaks the action property leads to a state that has been seen, which TLC's workers would skip. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inside | x + y + z <= 3 * N | x + y + z < 3 * N | Inside is violated | Given to the workers",
                "rises | Rest == UNCHANGED vars | Rest == x' = 0 /\\ y' = 0 /\\ z' = 0 | Rises is violated | Given to the workers",
                "inside | Rest == UNCHANGED vars | Rest == FALSE | deadlocks | Given to the workers",
                "inside | x + y + z <= 3 * N | x > 0 | Inside is violated | Searched locally",
                "inside | ASSUME N > 0 | ASSUME N < 0 | is false | Searched locally, as an assumption",
                "inside | Rest == UNCHANGED vars | Rest == Assert(FALSE, 0) /\\ UNCHANGED vars | Assert | Searched locally",
                "ends | <>Corner | <>(x > N) | Ends is violated | Searched locally, as distributed TLC cannot check liveness"
            })
    void failureIsFoundAsItIsLocally(String claim, String text, String edited, String detail, String place)
            throws IOException {
        edit(SPEC, text, edited);

        Run run = distributed("grid/" + claim);

        assertThat(run.exit()).as(run.out()).isEqualTo(1);
        assertThat(run.out()).contains(detail, place).doesNotContain("shorter trace");
    }

    @Test
    void workersHaveTheRepairsOfValues() throws IOException {
        edit(SPEC, "CONSTANT N", "CONSTANTS N, Home");
        edit(SPEC, "x = 0 /\\ y = 0", "x = Home /\\ y = 0");
        edit(SPEC, "Next == ", "Next == x = Home /\\ [{} -> {y}] = [{} -> {}] /\\ Rest\nWalk == ");
        edit(SPEC, "x + y + z <= 3 * N", "y = 0");
        edit(CONFIG, "N = 3", "N = 3 Home = p_home");

        Run run = distributed("grid/inside");

        assertThat(run.verdicts()).as(run.out()).containsEntry("inside", "holds");
        assertThat(run.out()).contains("Given to the workers");
    }

    /** A jump that the constraint forbids reaches each state before the step that it allows. */
    @Test
    void constraintOnStepsHidesNoState() throws IOException {
        edit(SPEC, "Next == ", "Short == x' <= x + 1\nNext == (x = 0 /\\ x' = 2 /\\ UNCHANGED <<y, z>>) \\/ ");
        edit(SPEC, "x + y + z <= 3 * N", "x < N");
        edit(CONFIG, "INVARIANT", "ACTION_CONSTRAINT Short INVARIANT");

        assertThat(distributed("grid/inside").out()).contains("Inside is violated", "beyond a constraint");
    }

    @Test
    void killedWorkerGivesNoPass() throws Exception {
        edit(CONFIG, "N = 3", "N = 150");
        String own = freeAddress();
        try (Launched staying = Launched.start(temporary, "worker", own, "--workers", 1);
                Launched killed = Launched.start(temporary, "worker", own, "--workers", 1);
                Launched check = Launched.start(
                        temporary, "check", "grid/inside", "--distributed", "--listen", own, "--project", project)) {
            staying.await("searching");
            killed.await("searching");
            killed.process.destroyForcibly();

            assertThat(check.ended(3)).contains("a worker was lost").doesNotContain("holds");
        }
    }

    @Test
    void workerWithOtherJarsIsTurnedAway() throws Exception {
        Path jar = temporary.resolve("more.jar");
        new ZipOutputStream(Files.newOutputStream(jar)).close();
        String own = freeAddress();
        try (Launched worker = Launched.start(temporary, "worker", own, "--module-path", jar)) {
            Run run = run("check", "grid/inside", "--distributed", "--listen", own, "--time-limit", 20);

            assertThat(run.exit()).isEqualTo(3);
            assertThat(run.out()).contains("no worker came");
            assertThat(worker.ended(2)).contains("has another TLC, or other jars");
        }
    }

    @Test
    void badAddressIsRefused() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Map.of(
                            "0.0.0.0",
                            "name one address",
                            "127.0.0.1:70000",
                            "HOST:PORT",
                            "127.0.0.1:" + taken.getLocalPort(),
                            "Cannot listen")
                    .forEach((bad, message) -> {
                        Run run = Run.of("check", "--distributed", "--listen", bad, "--project", project);

                        assertThat(run.exit()).isEqualTo(2);
                        assertThat(run.err()).contains(message);
                    });
        }
        assertThat(Address.LOOPBACK.host().isLoopbackAddress()).isTrue();
    }
}
