package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Checks that learn of their surroundings in roundabout ways. All run once, in one JVM, and each test undoes its change. */
@Timeout(180)
class IndirectReadsTest {
    private static final String ENTRY =
            "assert new java.net.URL(\"jar:\" + data.resolve(\"entries.jar\").toUri() + \"!/a\").openStream().read() == 'g'";

    private record Case(String name, String code) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    "temporaryLink",
                    "Files.createSymbolicLink(temporary.resolve(\"l\"), data.resolve(\"folder\"));"
                            + " assert Files.readString(temporary.resolve(\"l/file\")).equals(\"good\")"),
            new Case("target", "assert Files.readSymbolicLink(data.resolve(\"link\")).endsWith(\"one\")"),
            new Case("real", "assert data.resolve(\"link\").toRealPath().endsWith(\"one\")"),
            new Case("canonical", "assert data.resolve(\"link/absent\").toFile().getCanonicalPath().contains(\"one\")"),
            new Case("same", "assert Files.isSameFile(data.resolve(\"link\"), data.resolve(\"one\"))"),
            new Case("input", "assert System.in.read() == -1"),
            new Case("environment", "new ProcessBuilder().environment().get(\"HOME\")"),
            new Case(
                    "secure",
                    "((SecureDirectoryStream<Path>) Files.newDirectoryStream(data))"
                            + ".newByteChannel(Path.of(\"entries.jar\"), java.util.Set.of())"),
            new Case("firstEntry", ENTRY),
            new Case("secondEntry", ENTRY));

    @TempDir
    static Path project;

    @TempDir
    static Path data;

    private static Run first;

    @BeforeAll
    static void runEverything() throws IOException {
        write(data.resolve("folder/file"), "good");
        for (Path folder :
                List.of(data.resolve("one"), data.resolve("two"), project.resolve("a"), project.resolve("b"))) {
            Files.createDirectory(folder);
        }
        link("one");
        entries("good");
        classpath("a, b");
        for (Case each : CASES) {
            write(project.resolve("java/" + each.name() + "/Reader.java"), """
                    package %s;
                    import java.nio.file.*;
                    class Reader {
                        @org.junit.jupiter.api.Test
                        void passes(@org.junit.jupiter.api.io.TempDir Path temporary) throws Exception {
                            Path data = Path.of("%s");
                            %s;
                        }
                    }
                    """.formatted(
                            each.name(), data, each.code()));
            write(project.resolve("proofs/s/" + CASES.indexOf(each) + ".yaml"), """
                    format: 1
                    java: {NAME: {junit: "NAME.Reader#passes"}}
                    claims: {id: NAME, title: T, cite: C, statement: S, proof: P, java: NAME}
                    """.replace("NAME", each.name()));
        }
        first = Run.of("check", "--project", project);

        assertThat(first.out()).as(first.err()).contains("10 claims: 10 sampled");
        assertThat(outdated()).isEmpty();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static void link(String target) throws IOException {
        Files.deleteIfExists(data.resolve("link"));
        Files.createSymbolicLink(data.resolve("link"), Path.of(target));
    }

    private static void entries(String text) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(data.resolve("entries.jar")))) {
            ZipEntry entry = new ZipEntry("a");
            entry.setTime(0);
            jar.putNextEntry(entry);
            jar.write(text.getBytes(UTF_8));
        }
    }

    private static void classpath(String entries) throws IOException {
        write(project.resolve("lemmata.yaml"), "format: 1\nsources: java\nclasspath: [" + entries + "]\n");
    }

    private static List<String> outdated() {
        return Pattern.compile("(\\w+) +outdated")
                .matcher(Run.of("explain", "s", "--project", project).out())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void fileBehindATemporaryLinkIsAnInput() throws IOException {
        write(data.resolve("folder/file"), "evil");
        List<String> outdated = outdated();
        write(data.resolve("folder/file"), "good");

        assertThat(outdated).containsExactly("temporaryLink");
    }

    @Test
    void whereALinkLeadsIsAnInput() throws IOException {
        link("two");
        List<String> outdated = outdated();
        link("one");

        assertThat(outdated).containsExactly("target", "real", "canonical", "same");
    }

    @Test
    void fileThatTheJdkKeepsOpenIsAnInputOfLaterChecks() throws IOException {
        entries("evil");
        List<String> outdated = outdated();
        entries("good");

        assertThat(outdated).containsExactly("firstEntry", "secondEntry");
    }

    @Test
    void orderOfTheClasspathIsAnInputOfSavedResults() throws IOException {
        classpath("b, a");
        List<String> outdated = outdated();
        classpath("a, b");

        assertThat(outdated).hasSameSizeAs(CASES);
    }

    @Test
    void onlyWhatCannotBeFollowedIsNotCached() {
        assertThat(first.err().lines().filter(line -> line.contains("is not cached")))
                .satisfiesExactly(
                        note -> assertThat(note).contains("s/environment", "it reads the whole environment"),
                        note -> assertThat(note).contains("s/secure", "SecureDirectoryStream"));
    }
}
