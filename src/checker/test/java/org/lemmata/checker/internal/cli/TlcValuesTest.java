package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right answers to what the bundled TLC, left to itself, gets wrong. */
class TlcValuesTest {
    @TempDir
    Path folder;

    private static Run tlc(String module, Object... options) {
        Path file = Path.of("test/resources/values", module + ".tla");
        return Run.of(Stream.concat(Stream.of("tlc", file), Stream.of(options)).toArray());
    }

    private static void assertPasses(Run run, String states) {
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("\n" + states + " distinct state");
    }

    @Test
    void trueFormulasAreTrue() {
        assertPasses(tlc("Facts"), "1");
    }

    @Test
    void noStateIsLostOrMadeUp() {
        assertPasses(tlc("Steps"), "8");
    }

    @Test
    void aTraceEndsInItsViolationThoughASiblingHasAnotherType() {
        assertThat(tlc("Mixed").out()).contains("IsNumber is violated", "x = [f |-> 1]");
    }

    @Test
    void valuesComeBackFromTheDiskAsTheyWere() {
        assertPasses(tlc("Queue", "--heap", "256m"), "20,000");
    }

    @Test
    void workersDoNotRaceToSortTheArgumentOfAnAction() {
        assertPasses(tlc("Shared", "--workers", 2), "50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "BagCardinality(x :> 2147483647 @@ 1 :> 1) < 0; overflow",
                "\"ab\" \\in Seq(STRING) \\/ x = 1; for a sequence of strings",
                "<<\"a\">> = \"a\" \\/ x = 1; for a sequence of strings",
                "Add(LAMBDA y : y, 1) = x; Add passes to itself"
            })
    void answerThatTlcMakesUpIsNoPass(String invariant, String cause) throws IOException {
        Files.writeString(folder.resolve("M.cfg"), "INIT Init NEXT Next INVARIANT Inv");
        Path module = Files.writeString(folder.resolve("M.tla"), """
                ---- MODULE M ----
                EXTENDS Naturals, Sequences, Bags, TLC
                VARIABLE x
                Init == x = 0
                Next == UNCHANGED x
                RECURSIVE Add(_, _)
                Add(op(_), n) == IF n > 0 THEN Add(LAMBDA y : y + n, n - 1)
                                 ELSE op(0)
                Inv == %s
                ====
                """.formatted(invariant));

        Run run = Run.of("tlc", module);

        assertThat(run.exit()).as(run.out()).isEqualTo(3);
        assertThat(run.out()).contains(cause);
    }
}
