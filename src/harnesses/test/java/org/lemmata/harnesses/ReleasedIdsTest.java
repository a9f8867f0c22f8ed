package org.lemmata.harnesses;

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
import org.lemmata.checker.internal.cli.Main;

/** People cite the ids of claims, mutants and errata, so each that was released must still be in the ledger. */
class ReleasedIdsTest {
    /** An id that heads an entry, or is a whole JSON string. One that some text mentions does not count. */
    private static final Pattern LISTED = Pattern.compile("(?m)^\\S+(?= \\()|(?<=\")[^\"\\s]+(?=\")");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("test/resources/released"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyIdStillResolves(Path release, @TempDir Path temporary) throws IOException, InterruptedException {
        List<String> claims = Files.readAllLines(release.resolve("claims.txt"));
        List<String> mutants = Files.readAllLines(release.resolve("mutants.txt"));
        Path json = temporary.resolve("claims.json");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                Main.class.getName(),
                "claims",
                "--project=../..",
                "--json=" + json));
        // A claim that is unknown is refused. A system is named for the sake of its lessons and editions.
        command.addAll(claims);
        mutants.stream().map(id -> id.substring(0, id.indexOf('/'))).distinct().forEach(command::add);
        Path log = temporary.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        int exit = builder.start().waitFor();

        assertThat(exit).as(Files.readString(log)).isZero();
        List<String> listed = LISTED.matcher(Files.readString(log) + Files.readString(json))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(Stream.concat(claims.stream(), mutants.stream()))
                .isNotEmpty()
                .filteredOn(id -> !listed.contains(id))
                .as("ids that are gone")
                .isEmpty();
    }
}
