package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.engines.api.Outcome;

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
        return new TlcReading(config, output, new ChildJvm.Exit(exit, false, limits), 0, Map.of()).result();
    }

    @Test
    void compiledSearchThatRunsOutOfTimeSaysHowFarItGot() {
        TlcOutput output = new TlcOutput();
        TlcOutput.format(2200, "1,234 distinct states found, 56 states left on queue")
                .lines()
                .forEach(output::accept);
        Limits limits = new Limits(Duration.ofSeconds(1), Optional.empty(), 1, true);
        Config config = Config.parse(Path.of("M.cfg"), "SPECIFICATION Spec");

        TlcResult result = CompiledRun.of(
                        new TlcReading(config, output, new ChildJvm.Exit(137, true, limits), 0, Map.of()))
                .result()
                .orElseThrow();

        assertThat(result.outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(result.states()).isEqualTo(1234);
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

    @Property(seed = "21", tries = 300)
    void noiseBetweenMessagesChangesNothing(@ForAll List<String> noise) {
        String between =
                noise.stream().flatMap(String::lines).map(line -> line + "\n").collect(joining());

        TlcResult result =
                read(between + FINISHED.replace("@!@!@\n@!@!@STARTMSG", "@!@!@\n" + between + "@!@!@STARTMSG"), 0);

        assertThat(result.outcome()).isEqualTo(Outcome.PASS);
        assertThat(result.states()).isEqualTo(1234);
    }

    @Property(seed = "22", tries = 300)
    void outputThatIsCutShortIsNoPass(@ForAll @IntRange(max = 1000) int length) {
        assertThat(read(FINISHED.substring(0, length % FINISHED.length()), 0).outcome())
                .isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Property(seed = "23", tries = 500)
    void anyErrorAnywhereIsNoPass(
            @ForAll @IntRange(min = 2100, max = 2300) int code,
            @ForAll String text,
            @ForAll @IntRange(max = 9) int line) {
        List<String> lines = new ArrayList<>(FINISHED.lines().toList());
        lines.add(line, TlcOutput.format(code, text).replaceFirst(":0", ":1"));
        try {
            assertThat(read(String.join("\n", lines), 0).outcome()).isNotEqualTo(Outcome.PASS);
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("M.cfg");
        }
    }

    @Property(seed = "24", tries = 200)
    void traceReadsBack(@ForAll @Size(min = 1, max = 20) List<Integer> values) {
        String states = IntStream.range(0, values.size())
                .mapToObj(i ->
                        TlcOutput.format(2217, (i + 1) + ": <Step line 1>\n/\\ x = " + values.get(i) + "\n/\\ y = {}"))
                .collect(joining("\n"));

        assertThat(read(states, 12).trace().orElseThrow().states())
                .map(state -> Integer.valueOf(state.values().get("x").toString()))
                .isEqualTo(values);
    }
}
