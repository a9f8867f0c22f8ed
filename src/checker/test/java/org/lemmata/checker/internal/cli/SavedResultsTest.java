package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedResultsTest extends OnTurnstile {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exclusion | " + SPEC + " | Exclusion == | Exclusion  == | " + SPEC,
                "exclusion | " + CONFIG + " | SPECIFICATION | ' SPECIFICATION' | " + CONFIG,
                "counts | " + COUNTER + " | incrementAndGet | getAndIncrement | " + COUNTER
            })
    void editToAnInputOutdatesAResultUntilItIsUndone(
            String claim, String file, String text, String edited, String named) throws IOException {
        String id = "turnstile/" + claim;
        String verdict = run("check", id).verdicts().get(claim);
        edit(file, text, edited);
        assertThat(explain(id)).contains("(outdated)", "OUTDATED", "changed since: " + named);

        edit(file, edited, text);
        assertThat(explain(id)).contains("(" + verdict + ")").doesNotContain("OUTDATED");
    }

    @Test
    void newJavaFileOutdatesOnlyTheJavaChecks() throws IOException {
        run("check", "turnstile/counts", "turnstile/marked");
        Files.writeString(project.resolve("java/demo/More.java"), "package demo; class More {}");

        assertThat(explain("turnstile")).containsPattern("counts +outdated").containsPattern("marked +holds");
    }

    @Test
    void libraryThatChangesDuringARunOutdatesItsResult() throws IOException {
        Path data = Files.writeString(
                Files.createDirectories(project.resolve("lib")).resolve("data"), "old");
        edit("lemmata.yaml", "format: 1", "format: 1\nclasspath: lib");
        edit(
                CHECKS,
                "assertEquals(1,",
                "java.nio.file.Files.writeString(java.nio.file.Path.of(\"" + data + "\"), \"new\"); assertEquals(1,");

        assertThat(run("check", "turnstile/counts").exit()).isZero();
        assertThat(explain("turnstile/counts")).contains("(outdated)", "changed since: lib/data");
        assertThat(project.resolve(".lemmata/.gitignore")).hasContent("*");
    }

    @Test
    void failureInAHigherTierIsNotForgottenWhenTheQuickTierPasses() throws IOException {
        edit(SPEC, "SomeoneInside ==", "SomeoneInside == taken /\\ ~taken\nUnused ==");
        assertThat(run("check", "turnstile/exclusion", "--tier", "full").exit()).isEqualTo(1);
        run("check", "turnstile/exclusion");
        assertThat(explain("turnstile/exclusion")).contains("(broken)");

        edit(SPEC, "Unused ==", "Spare ==");
        run("check", "turnstile/exclusion");
        assertThat(explain("turnstile/exclusion")).contains("(outdated)");
    }

    @Test
    void damagedOrLaterFileCountsAsNotRun() throws IOException {
        run("check", "turnstile/marked");
        Path file = savedFile();
        String whole = Files.readString(file);
        for (String text : List.of(
                "",
                "null",
                whole.substring(0, whole.length() / 2),
                whole.replace("\"outcome\":\"PASS\",", ""),
                whole.replace("\"format\":2", "\"format\":3"))) {
            Files.writeString(file, text);
            Run run = Run.of("explain", "turnstile/marked", "--project", project);

            assertThat(run.out()).as(text).contains("(not run)");
            assertThat(run.err()).contains("counts as not run");
        }
    }

    /** Users keep these files, so this text must stay readable. */
    @Test
    void format1IsRead() throws IOException {
        run("check", "turnstile/marked");
        Files.writeString(savedFile(), """
                {"format": 1, "of": "tlc turnstile/Two Marked", "ran": "2026-01-02T03:04:05Z", "inputs": {}, "error": null,
                 "results": [{"check": "tlc turnstile/Two Marked", "outcome": "FAIL", "exhaustive": false, "bounds": "N = 2",
                   "explored": 3, "seconds": 1.5, "detail": "Marked is violated", "violated": "Marked", "loop": 1,
                   "trace": [{"action": "Initial", "changed": {"x": "<<1, 2>>"}}, {"action": "Go", "changed": {"x": "<<1, 3>>"}}],
                   "warnings": ["Take care"], "figures": null, "meaning": null}]}
                """);

        assertThat(explain("turnstile/marked"))
                .contains(
                        "2026-01-02 03:04 UTC",
                        "trace of 2 states; N = 2",
                        "Marked is violated",
                        "x[2] = 3",
                        "Take care",
                        "back to");
    }

    @Test
    void checkGoesOnWhereNothingCanBeSaved() throws IOException {
        Files.writeString(project.resolve(".lemmata"), "mine");
        Run run = run("check", "turnstile/marked");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("the results are not saved");
        assertThat(project.resolve(".lemmata")).hasContent("mine");
    }

    private Path savedFile() throws IOException {
        try (Stream<Path> files = Files.list(project.resolve(".lemmata/results"))) {
            return files.findFirst().orElseThrow();
        }
    }
}
