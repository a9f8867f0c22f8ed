package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command and flag in a release's help is still accepted. */
class ReleasedFlagsTest {
    /** An option that nothing has. It ends the command before anything runs, and must be the only complaint. */
    private static final String STOP = "--no-such-option";

    private static final Pattern FLAG = Pattern.compile("(?m)^ {6}(--[a-z-]+)(?:=([A-Z/]+))?");
    private static final Pattern OPERAND = Pattern.compile("(?m)^ {6}\\[?([A-Z]+)");

    @TempDir
    Path temporary;

    static List<Path> helpPages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Release release : Release.all()) {
            pages.addAll(Release.list(release.file("help")));
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("helpPages")
    void commandTakesItsFlags(Path page) throws IOException {
        String help = Files.readString(page);
        String name = page.getFileName().toString().replace(".txt", "");
        List<String> command = new ArrayList<>(name.equals("lemmata") ? List.of() : List.of(name));
        for (String flag : List.of("-h", "--help")) {
            Run run = run(command, flag);
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out()).contains(("lemmata " + String.join("", command)).strip());
        }

        OPERAND.matcher(help)
                .results()
                .forEach(operand -> command.add(values(operand.group(1)).get(0)));
        List<MatchResult> flags = FLAG.matcher(help).results().toList();
        assertThat(flags).isNotEmpty();
        for (MatchResult flag : flags) {
            if (flag.group(2) == null) {
                assertAccepted(run(command, flag.group(1), STOP));
            } else {
                for (String value : values(flag.group(2))) {
                    assertAccepted(run(command, flag.group(1), value, STOP));
                    assertAccepted(run(command, flag.group(1) + "=" + value, STOP));
                }
            }
        }
    }

    /** What to give for a label in the help. */
    private List<String> values(String label) {
        return switch (label) {
            case "TIER" -> List.of("quick", "full", "deep");
            case "WHAT" -> List.of("none", "needed", "all");
            case "SIZE" -> List.of("512m", "4g");
            case "N", "SECONDS" -> List.of("2");
            case "I/N" -> List.of("1/2");
            case "HOST" -> List.of("127.0.0.1", "127.0.0.1:10997");
            case "SYSTEM", "ID", "CHECK" -> List.of("gate");
            case "DIR", "PATH" -> List.of(temporary.toString());
            case "FILE", "SPEC" -> List.of(temporary.resolve("file").toString());
            default -> throw new AssertionError("This test has no value for " + label);
        };
    }

    private static Run run(List<String> command, String... flags) {
        return Run.of(Stream.concat(command.stream(), Stream.of(flags)).toArray());
    }

    private static void assertAccepted(Run run) {
        assertThat(run.err().lines().findFirst()).hasValue("Unknown option: '" + STOP + "'");
        assertThat(run.exit()).isEqualTo(2);
    }
}
