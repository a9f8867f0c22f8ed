package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.junit.LemmataTests;
import org.opentest4j.TestAbortedException;
import org.w3c.dom.Element;

class CheckCommandTest extends OnTurnstile {
    private static final String EXCLUSION = "turnstile/exclusion";

    @Test
    void soundProjectGetsItsVerdictsAndItsOwnFilesAreLeftAsTheyWere() throws IOException {
        List<Path> before = files();
        Run run = run("check", "--tier", "full");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.verdicts())
                .isEqualTo(Map.of(
                        "exclusion",
                        "holds",
                        "marked",
                        "holds",
                        "busy",
                        "holds",
                        "released",
                        "holds",
                        "counts",
                        "sampled",
                        "atomic",
                        "holds",
                        "fast",
                        "open"));
        JsonNode claim = run.json().at("/claims/0");
        assertThat(claim.at("/mutants/0").asText()).isEqualTo("turnstile/no-test");
        assertThat(claim.at("/checks/0/engine").asText()).isEqualTo("tlc");
        assertThat(claim.at("/checks/0/states").asInt()).isEqualTo(5);
        assertThat(claim.at("/checks/0/exhaustive").asBoolean()).isTrue();
        assertThat(claim.at("/checks/1/witness").asBoolean()).isTrue();
        assertThat(claim.at("/checks/1/exhaustive").asBoolean()).isFalse();
        assertThat(run.out())
                .contains(
                        "Exclusion: all 5 states; N = 2",
                        "Time is not modelled.",
                        "7 claims: 5 holds, 1 sampled, 1 open");
        assertThat(run.err()).contains("tlc turnstile/Two: started");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void oneViolationNeitherPassesNorFailsTheOtherClaims() throws Exception {
        edit(SPEC, "await ~taken;", "");
        translate();
        edit(LEDGER, "title: One at a time <&> \"alone\"", "title: \"One <&> \\\"alone\\\" ]]> \\a\"");
        Path xml = temporary.resolve("junit.xml");
        Run run = run("check", EXCLUSION, "turnstile/marked", "turnstile/busy", "turnstile/fast", "--junit", xml);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.verdicts())
                .isEqualTo(Map.of("exclusion", "broken", "marked", "broken", "busy", "holds", "fast", "open"));
        assertThat(run.out()).containsPattern("2 +1 +Take +taken = TRUE\\n +3 +2 +Take\\n");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suite::getAttribute))
                .containsExactly("4", "2", "0", "1");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("One <&> \"alone\" ]]>", "Exclusion is violated");
    }

    @Test
    void failureSaysWhatRestsOnItAndHowToRepeatIt() throws IOException {
        edit(SPEC, "=> taken", "=> ~taken");

        Run run = run("check", "turnstile/marked", "--heap", "256m");
        String command = "lemmata check turnstile/marked --only turnstile/Two --no-cache --project '" + project
                + "' --heap 256m";

        assertThat(run.out())
                .contains("Claims that rest on this: turnstile/exclusion", "To repeat just this: " + command + "\n");
        assertThat(run.json().at("/claims/0/repeat").asText()).isEqualTo(command);
        assertThat(run.json().at("/claims/0/dependents/0").asText()).isEqualTo(EXCLUSION);
        assertThat(run.json().at("/claims/0/checks/0/trace")).hasSize(2);
        assertThat(run("check", "turnstile/marked", "--only", "turnstile/Two", "--no-cache")
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void verdictFromSomeOfAClaimsChecksSaysSo() throws IOException {
        edit(LEDGER, "witness: SomeoneInside", "java: sequential");

        Run run = run("check", EXCLUSION, "--only", "turnstile/Two");

        assertThat(run.out()).contains("in part: the verdict leaves out 1 other check", "1 only in part");
        assertThat(run.json().at("/claims/0/checksLeftOut").asInt()).isEqualTo(1);
    }

    @Test
    void temporalViolationIsLaidAtTheRightClaim() throws IOException {
        edit(SPEC, "Released == []<>~taken", "Released == <>[]~taken");
        Run run = run("check", "turnstile/busy", "turnstile/released");

        assertThat(run.verdicts()).isEqualTo(Map.of("busy", "holds", "released", "broken"));
        assertThat(run.out()).contains("round again for ever");
    }

    @Test
    void failureOfTheModelItselfFailsItsClaims() throws IOException {
        edit(SPEC, "taken \\in BOOLEAN", "taken = FALSE");
        Run run = run("check", EXCLUSION);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("TypeOK is violated");
    }

    @Test
    void witnessThatIsNeverReachedBreaksItsClaim() throws IOException {
        edit(LEDGER, "witness: SomeoneInside", "witness: [Impossible, SomeoneInside, Marked]");
        Run run = run("check", EXCLUSION, "--tier", "full");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("Impossible is never reached", "pass witness SomeoneInside", "pass witness Marked");
    }

    @Test
    void fileWithoutAModuleIsRefused() throws IOException {
        Files.writeString(project.resolve(SPEC), "");
        Run run = run("check", EXCLUSION);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Turnstile.tla:1: there is no module here");
    }

    @Test
    void staleTranslationIsAnError() throws IOException {
        edit(SPEC, "await ~taken;", "");

        for (Run run : List.of(
                run("check", EXCLUSION), run("tlc", project.resolve(SPEC), "--config", project.resolve(CONFIG)))) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("Turnstile.tla:14: the PlusCal translation is stale");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pc[p] = \"Insde\"",
                "pc[p] \\in {\"Give\", \"Insde\"}",
                "LET At(q, l) == pc[q] = l IN At(p, \"Insde\")"
            })
    void misspeltLabelIsAnError(String test) throws IOException {
        edit(SPEC, "pc[p] = \"Inside\" => taken", "(" + test + ") => taken");
        Run run = run("check", "turnstile/marked");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .containsPattern("Turnstile.tla:\\d+: pc is compared with \"Insde\", which is not a label");
    }

    @Test
    void javaIsCheckedAsItsSourceStandsNow() throws IOException {
        edit(COUNTER, "incrementAndGet", "getAndIncrement");
        Run run = run("check", "turnstile/counts");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("expected: <1> but was: <0>");

        edit(COUNTER, "getAndIncrement", "missing");
        run = run("check", "turnstile/counts");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Counter.java:9: cannot find symbol");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@Test | | is not a test",
                "@Test | @Test @org.junit.jupiter.api.Disabled | disabled",
                "assertEquals(1, | org.junit.jupiter.api.Assumptions.abort(); assertEquals(1, | aborted",
                "assertEquals(1, | System.exit(0); assertEquals(1, | stopped early",
                "assertEquals(1, | Thread.sleep(100_000); assertEquals(1, | timed out",
                "assertEquals(1, | long[] all = new long[1 << 28]; assertEquals(1, | ran out of memory"
            })
    void javaCheckThatDoesNotRunToItsEndIsInconclusive(String text, String replacement, String reason)
            throws IOException {
        edit(CHECKS, text, replacement == null ? "" : replacement);
        Run run = run(
                "check", "turnstile/counts", "--time-limit", reason.equals("timed out") ? 2 : 100, "--heap", "128m");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.verdicts()).containsEntry("counts", "inconclusive");
        assertThat(run.out()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"List.of(scenario), 1 | sampled", "List.of(), 1000 | inconclusive"})
    void lincheckIsBelievedOnlyAsFarAsItRan(String plan, String verdict) throws IOException {
        edit(CHECKS, "List.of(scenario), 1000", plan);

        assertThat(run("check", "turnstile/atomic").verdicts()).containsEntry("atomic", verdict);
    }

    @Test
    void raceThatLincheckNeverLookedForIsNoPass() throws IOException {
        edit(CHECKS, "new ExecutionScenario(List.of(),", "new ExecutionScenario(pass,");
        edit(
                "java/demo/Counter.java",
                "return count.incrementAndGet();",
                "for (int i = 0; i < 20; i++) { count.get(); } int next = count.get() + 1; count.set(next); return next;");
        Run run = run("check", "turnstile/atomic");

        assertThat(run.verdicts()).containsEntry("atomic", "inconclusive");
        assertThat(run.out()).contains("only one order");
    }

    @Test
    void badUsageIsRefusedBeforeAnythingRuns() {
        Map<List<Object>, String> messages = Map.of(
                List.of("check", "exclusion"),
                "did you mean turnstile/exclusion?",
                List.of("check", "--tier", "huge"),
                "--tier",
                List.of("check", "--heap", "lots"),
                "--heap",
                List.of("check", "--shard", "3/2"),
                "I from 1 to N",
                List.of("check", "--only", "Two"),
                "turnstile/Two",
                List.of("check", "--listen", "127.0.0.1"),
                "needs --distributed",
                List.of("check", "--json", temporary),
                "cannot write",
                List.of("check", "--junit", project.resolve(LEDGER)),
                "would be overwritten",
                List.of("mutate", "turnstile/busy"),
                "no mutant for turnstile/busy",
                List.of(),
                "Missing required subcommand");
        messages.forEach((arguments, message) -> {
            Run run = Run.of(Stream.concat(Stream.of("--project", project), arguments.stream())
                    .toArray());
            assertThat(run.exit()).as(message).isEqualTo(2);
            assertThat(run.err()).contains(message).doesNotContain("started");
        });
    }

    @Test
    void bridgePassesFailsAndSkips() throws Throwable {
        edit(SPEC, "=> taken", "=> ~taken");
        List<DynamicTest> tests = LemmataTests.quick(project, EXCLUSION, "turnstile/marked", "turnstile/fast")
                .toList();

        assertThat(tests.get(0).getDisplayName()).startsWith(EXCLUSION);
        tests.get(0).getExecutable().execute();
        assertThatThrownBy(tests.get(1).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Marked is violated");
        assertThatThrownBy(tests.get(2).getExecutable()::execute).isInstanceOf(TestAbortedException.class);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            return files.filter(file -> !file.startsWith(project.resolve(".lemmata")))
                    .sorted()
                    .toList();
        }
    }
}
