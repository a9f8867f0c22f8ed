package org.lemmata.checker.internal.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.tla.Config;

/** Output that a real TLC cannot easily be made to give. */
class TlcReadingTest {
    private static final String FINISHED = String.join(
            "\n",
            TlcOutput.format(2193, "Model checking completed. No error has been found."),
            TlcOutput.format(2199, "2,000 states generated, 1,234 distinct states found, 0 states left on queue."),
            TlcOutput.format(TlcMain.LOADED, "First\nSecond"));

    private static TlcResult read(String printed, int exit) {
        TlcOutput output = new TlcOutput();
        printed.lines().forEach(output::accept);
        Config config = Config.parse(Path.of("M.cfg"), "SPECIFICATION Spec INVARIANTS First Second");
        Limits limits = new Limits(Duration.ofSeconds(1), Optional.empty(), 1, true);
        return new TlcReading(config, output, new ChildJvm.Exit(exit, false, limits), 0).result();
    }

    @Test
    void passNeedsAllTheEvidenceAndACleanExit() {
        assertThat(read(FINISHED, 0).outcome()).isEqualTo(Outcome.PASS);
        assertThat(read(FINISHED, 0).states()).isEqualTo(1234);
        assertThat(read(FINISHED, 137).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(read("", 0).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(read(TlcOutput.format(2212, "Implied-temporal checking") + "\n" + FINISHED, 0)
                        .detail())
                .contains("liveness");
    }

    @ParameterizedTest
    @CsvSource({
        "Second, Other, did not load Second",
        "0 states left, 5 states left, did not finish",
        "2193, 2194, did not finish"
    })
    void missingEvidenceIsInconclusive(String text, String replacement, String reason) {
        TlcResult result = read(FINISHED.replace(text, replacement), 0);

        assertThat(result.outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(result.detail()).contains(reason);
    }

    @Test
    void violationIsAFailureEvenIfTlcGoesOnAndExitsWithZero() {
        TlcResult result = read(
                "@!@!@STARTMSG 2110:1 @!@!@\nInvariant Second is violated.\n@!@!@ENDMSG 2110 @!@!@\n" + FINISHED, 0);

        assertThat(result.outcome()).isEqualTo(Outcome.FAIL);
        assertThat(result.violated()).contains("Second");
    }
}
