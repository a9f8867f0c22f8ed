package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people's editors save them. */
class AsSavedTest extends OnTurnstile {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    static Stream<Arguments> editors() {
        return Stream.of(
                editor("a mark and CRLF", UTF_8, text -> "\uFEFF" + text.replace("\n", "\r\n")),
                editor("UTF-16", UTF_16, text -> text),
                editor("no-break spaces", UTF_8, text -> text.replace("  ", "\u00A0 ")),
                editor("tabs of 2", UTF_8, text -> tabs(text, 2)),
                editor("tabs of 4", UTF_8, text -> tabs(text, 4)),
                editor(
                        "tabs between words",
                        UTF_8,
                        text -> text.replaceAll("(title:|operator:|INVARIANTS|Exclusion ==) ", "$1\t")),
                editor("a legacy code page", LEGACY, text -> text.replace("=> taken", "=>\u00A0taken")));
    }

    private static Arguments editor(String name, Charset charset, UnaryOperator<String> change) {
        return Arguments.of(name, charset, change);
    }

    private static String tabs(String text, int width) {
        return Pattern.compile("(?m)^( {" + width + "})+")
                .matcher(text)
                .replaceAll(indent -> "\t".repeat(indent.group().length() / width));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("editors")
    void resultIsThatOfCleanFilesAndNoneIsRewritten(String name, Charset charset, UnaryOperator<String> change)
            throws IOException {
        edit(SPEC, "(* A test-and-set lock,", "\\* Gödel … said\n(* \"Één\" (* lock *),");
        edit(CONFIG, "SPECIFICATION", "\\* déjà vu\nSPECIFICATION");
        edit(LEDGER, "format: 1", "format: 1 # déjà");
        if (!charset.equals(LEGACY)) {
            edit(LEDGER, "paper: The turnstile", "paper: Gödel");
        }
        Map<Path, byte[]> saved = new HashMap<>();
        for (String file : List.of(SPEC, CONFIG, LEDGER)) {
            Path path = project.resolve(file);
            saved.put(path, change.apply(Files.readString(path)).getBytes(charset));
            Files.write(path, saved.get(path));
        }

        Run run = run("check", "turnstile/exclusion", "turnstile/marked");

        assertThat(run.out()).as(run.err()).contains("Exclusion: all 5 states", "2 claims: 2 holds");
        assertThat(run.json().at("/claims/0/citation").asText())
                .startsWith(charset.equals(LEGACY) ? "The turnstile" : "Gödel");
        translate();
        saved.forEach((path, bytes) -> assertThat(path).hasBinaryContent(bytes));
    }

    @Test
    void translationKeepsTheRestOfTheFileAsItWas() throws IOException {
        edit(SPEC, "A test-and-set", "Gödel's\u00A0\ttest-and-set");
        byte[] whole =
                Files.readString(project.resolve(SPEC)).replace("\n", "\r\n").getBytes(LEGACY);
        Files.writeString(
                project.resolve(SPEC), new String(whole, LEGACY).replace("/\\ ~taken\r\n", "/\\ TRUE\r\n"), LEGACY);

        translate();

        assertThat(new String(Files.readAllBytes(project.resolve(SPEC)), LEGACY))
                .contains("Gödel's\u00A0\ttest-and-set", "/\\ ~taken\r\n");
    }

    /** With tabs of 8 the last line is the second disjunct's; with narrower ones it binds both. */
    @Test
    void moduleWhoseMeaningDependsOnTheWidthOfATabIsRefused() throws IOException {
        edit(SPEC, "Impossible ==", "Which ==\n    /\\ \\/ taken\n       \\/ ~taken\n\t/\\ FALSE\nImpossible ==");
        int line = Files.readString(project.resolve(SPEC)).lines().toList().indexOf("\t/\\ FALSE") + 1;

        Run run = run("check");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Turnstile.tla:" + line + ": what this means depends on how wide a tab is");
    }

    @Test
    void textWhoseCodePageMattersIsRefused() throws IOException {
        edit(SPEC, "EXTENDS Naturals", "EXTENDS Naturals\nName == \"é\"");
        Files.writeString(project.resolve(SPEC), Files.readString(project.resolve(SPEC)), LEGACY);

        assertThat(run("check").err()).contains("Turnstile.tla:4: this string is not valid UTF-8");
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("notation: " + "[".repeat(100_000), "ledger.yaml:2: nested too deeply; the limit is 50"),
                Arguments.of(
                        "title: &a [x]\nnotation: [" + "*a,".repeat(1001) + "]", "ledger.yaml:3: too many aliases"),
                Arguments.of("#".repeat(4 << 20), "larger than the limit of 3 MB"),
                Arguments.of("#".repeat(17 << 20), "larger than the limit of 16 MB"),
                Arguments.of(
                        "notation: |\n\tone\n\t\ttwo", "ledger.yaml:2: what this means depends on how wide a tab is"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("excesses")
    void ledgerBeyondALimitOrInDoubtIsRefused(String text, String message) throws IOException {
        Files.writeString(project.resolve(LEDGER), "format: 1\n" + text + "\n");

        Run run = run("claims");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
