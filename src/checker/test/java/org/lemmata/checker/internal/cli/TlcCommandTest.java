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

/** Models on which bare TLC passes or misleads, and the right answer for each. */
class TlcCommandTest {
    private static final String CLOCK = """
            ---- MODULE Clock ----
            EXTENDS Integers, Sequences, TLC
            VARIABLE hour
            Init == hour = 1
            Tick == hour' = (hour % 5) + 1
            Spec == Init /\\ [][Tick]_hour /\\ WF_hour(Tick)
            Valid == hour \\in 1..5
            Early == hour < 4
            """;

    @TempDir
    Path folder;

    private Run tlc(String definitions, String config, Object... options) throws IOException {
        Files.writeString(folder.resolve("Clock.tla"), CLOCK + (definitions == null ? "" : definitions) + "\n====\n");
        Files.writeString(
                folder.resolve("Clock.cfg"), config.contains("INIT") ? config : "SPECIFICATION Spec\n" + config);
        return Run.in(
                folder,
                Stream.concat(Stream.of("tlc", folder.resolve("Clock.tla")), Stream.of(options))
                        .toArray());
    }

    @Test
    void passHasItsStateCountAndLeavesNoLitter() throws IOException {
        Run run = tlc("", "INVARIANT Valid");

        assertThat(run.exit()).isZero();
        assertThat(run.json().get("outcome").asText()).isEqualTo("pass");
        assertThat(run.json().get("violated").isNull()).isTrue();
        assertThat(run.json().get("states").asInt()).isEqualTo(5);
        assertThat(run.out()).doesNotContain("warning");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Clock.tla", "Clock.cfg", "results");
    }

    /** With so many successors, some are sure to fall in one bucket. */
    @Test
    void livenessCanBeCheckedWhereAVariableTakesValuesOfSeveralTypes() throws IOException {
        Run run = tlc(
                "Mixed == \\E i \\in 1..40 : hour' = IF i % 2 = 0 THEN i ELSE [n |-> i]\nSame == []<>(hour = hour)",
                "INIT Init NEXT Mixed PROPERTY Same");

        assertThat(run.exit()).as(run.out()).isZero();
    }

    @Test
    void counterexampleIsATable() throws IOException {
        assertThat(tlc("", "INVARIANT Valid\n\u00A0INVARIANT Early").out()).startsWith("""
                #  process  step       what changed
                1           (initial)  hour = 1
                2           Tick       hour = 2
                3           Tick       hour = 3
                4           Tick       hour = 4

                At step 4, this part of Early is false.
                    Clock.tla:8
                    hour < 4
                Here hour is 4.
                It reads hour.

                fail: Early is violated
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Late == hour > 1; INVARIANTS Valid Late; Late",
                "Never == FALSE; INVARIANTS Valid Never; Never",
                "Rises == Init /\\ [][hour' > hour]_hour; INVARIANT Valid PROPERTY Rises; Rises",
                "Wraps == []<>Init Stops == <>[]Init; PROPERTIES Wraps Stops; Stops",
                "Stuck == hour < 3 /\\ Tick; INIT Init NEXT Stuck; Deadlock",
                "Asserts == Assert(Early, \"late\") /\\ Tick; INIT Init NEXT Asserts; Assert",
                "ASSUME 1 > 2; INVARIANT Valid; ASSUME",
                "Second(s) == SubSeq(s, 2, 2) Lost == Second([[i \\in 1..3 |-> 0] EXCEPT ![2] = hour])[1] = 0; INVARIANT Lost; Lost"
            })
    void failureIsNamed(String definitions, String config, String violated) throws IOException {
        Run run = tlc(definitions, config);

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.json().get("violated").asText()).isEqualTo(violated);
    }

    @Test
    void exceptOnAnInfiniteFunctionStillWorks() throws IOException {
        assertThat(tlc("Kept == [[i \\in Nat |-> 0] EXCEPT ![2] = hour][2] = hour", "INVARIANT Kept")
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Stops == <>[]Init; CONSTRAINT Early PROPERTY Stops; a constraint cuts behaviours short",
                "None == hour \\in {}; INIT None NEXT Tick INVARIANT Early; no states",
                "Quit == Tick /\\ TLCSet(\"exit\", TRUE); INIT Init NEXT Quit INVARIANT Early; TLC",
                "Odd == Early \\/ hour + TRUE > 0; INVARIANT Odd; TLC failed"
            })
    void searchThatShowsNothingIsInconclusive(String definitions, String config, String reason) throws IOException {
        Run run = tlc(definitions, config);

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(3);
        assertThat(run.json().get("outcome").asText()).isEqualTo("inconclusive");
        assertThat(run.out()).contains(reason);
    }

    @Test
    void timeAndMemoryRunningOutAreInconclusive() throws IOException {
        Run slow = tlc("Up == hour' = hour + 1", "INIT Init NEXT Up", "--time-limit", 2);
        Run large = tlc("Huge == hour' = [i \\in 1..100000000 |-> i]", "INIT Init NEXT Huge", "--heap", "64m");

        assertThat(slow.exit()).isEqualTo(3);
        assertThat(slow.out()).contains("timed out after 2 s");
        assertThat(large.exit()).isEqualTo(3);
        assertThat(large.out()).contains("memory");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "| INVARIANT Valid; INVARIANT Early | Clock.cfg:2: unexpected character ';'",
                "| INVARIANT Valid INVARIENT Early | Clock.cfg:2: INVARIANT INVARIENT",
                "| CONSTANT Early <- Valid INVARIANT Early | would not be checked",
                "| INVARIANT Spec | list it as a PROPERTY",
                "| PROPERTY Tick | is an action",
                "CONSTANT N | INVARIANT Valid | N is not assigned a value",
                "Bad == ( | INVARIANT Valid | Clock.tla does not parse",
                "Bad == Unknown | INVARIANT Valid | Unknown operator",
                "INSTANCE Missing | INVARIANT Valid | Missing"
            })
    void badInputIsRefused(String definitions, String config, String message) throws IOException {
        Run run = tlc(definitions, config);

        assertThat(run.exit()).as(run.out()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void livenessGetsOneWorkerAndNoSymmetry() throws IOException {
        Run run = tlc(
                "CONSTANT S Both == Permutations(S) Wraps == []<>Init",
                "CONSTANT S = {a, b} SYMMETRY Both PROPERTY Wraps",
                "--workers",
                2);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("with one worker");
        assertThat(run.out()).contains("SYMMETRY was left out").endsWith("S = {a, b}; by TLC\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "; PROPERTY Early; only initial states are checked",
                "True == 1 < 2; INVARIANT True; mentions no variable",
                "Typo == ToString(hour) = \"\" => hour # \"noon\"; INVARIANT Typo; which the specification never produces"
            })
    void whatCannotBeGuardedIsWarnedOf(String definitions, String config, String warning) throws IOException {
        assertThat(tlc(definitions, config).out()).containsPattern("warning: .*" + warning);
    }

    @Test
    void invariantThatGetsAVariableByAReplacementMentionsOne() throws IOException {
        Run run = tlc("Now == 1\nReal == hour\nSane == Now # 99", "CONSTANT Now <- Real INVARIANT Sane");

        assertThat(run.out()).doesNotContain("mentions no variable");
        assertThat(run.exit()).as(run.err()).isZero();
    }
}
