package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.base.input.Folders;

/**
 * Inputs that only a run shows. Each test has a copy of a project whose checks have all run, the Java ones in one JVM and
 * in the ledger's order. Its {@code link.jar} is a link to a jar in another folder.
 */
@Timeout(180)
class ObservedInputsTest extends OnProject {
    @TempDir
    static Path elsewhere;

    private static Path original;

    ObservedInputsTest() {
        super("reads");
    }

    @BeforeAll
    static void runEverything() throws IOException {
        original = elsewhere.resolve("project");
        copy(Path.of("test/resources/reads"), original);
        Stream<Object> arguments = Stream.concat(
                Stream.of("-proc:none", "-d", elsewhere, original.resolve("java/p/Linked.java")),
                Folders.files(original.resolve("library"), ".java").stream());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.map(String::valueOf).toArray(String[]::new)))
                .isZero();
        addJars(original);

        Run run = Run.of("check", "--project", original);

        assertThat(run.out()).as(run.err()).contains("17 claims: 1 holds, 16 sampled");
        assertThat(run.err()).contains("p.Starter#passes is not cached, since it starts a process");
        assertThat(Run.of("mutate", "--project", original).out()).contains("1 caught");
    }

    @BeforeEach
    void takeResults() throws IOException {
        addJars(project);
        copy(original.resolve(".lemmata"), project.resolve(".lemmata"));
    }

    private static void addJars(Path project) throws IOException {
        Path real = Files.createDirectory(project.resolve("real"));
        writeJar(real.resolve("front.jar"), "library.jar missing.jar", Map.of());
        Files.createSymbolicLink(project.resolve("link.jar"), Path.of("real/front.jar"));
        // The compiler looks beside the link, and the JVM beside the jar.
        for (Path folder : List.of(project, real)) {
            writeJar(
                    folder.resolve("library.jar"),
                    "",
                    Map.of(
                            "lib/Library.class",
                            Files.readAllBytes(elsewhere.resolve("lib/Library.class")),
                            "META-INF/services/java.util.function.Supplier",
                            "p.Provider".getBytes(UTF_8)));
        }
        writeJar(
                project.resolve("overrides.jar"),
                "native.jar later.jar ./",
                Map.of("Native.tla", "---- MODULE Native ----\nLength == 0\n====\n".getBytes(UTF_8)));
        String override = "tlc2/module/Native.class";
        writeJar(project.resolve("native.jar"), "", Map.of(override, Files.readAllBytes(elsewhere.resolve(override))));
    }

    private static void writeJar(Path file, String classPath, Map<String, byte[]> entries) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Class-Path", classPath);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(timeless("META-INF/MANIFEST.MF"));
            manifest.write(jar);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(timeless(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
    }

    private static ZipEntry timeless(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(0);
        return entry;
    }

    private List<String> outdated() {
        return Pattern.compile("(\\w+) +outdated")
                .matcher(explain("r"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> rerun(Run run) {
        return run.json()
                .get("claims")
                .valueStream()
                .filter(claim -> !claim.at("/checks/0/cached").asBoolean())
                .map(claim -> claim.get("id").asText().substring("r/".length()))
                .toList();
    }

    private void append(String file, String text) throws IOException {
        Path path = project.resolve(file);
        Files.createDirectories(path.getParent());
        Files.write(path, text.getBytes(UTF_8), CREATE, APPEND);
    }

    /** What a library has asked for, it may keep for any later check in its JVM. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data/stream | ! | stream",
                "data/channel | ! | channel",
                "data/random | ! | random",
                "data/flag | ! | absent",
                "data/no/flag | ! | absent",
                "data/folder/two | ! | listing",
                "data/tree/deep/two | ! | walk",
                "data/model | ! | model",
                "native.jar | ! | model",
                "later.jar | ! | model",
                "java/p/Provider.java | // | owner service cached",
                "java/p/Computed.java | // | owner reflect service cached",
                "java/p/Linked.java | // | owner link reflect service cached",
                "java/p/Sum.java | class Option {} | plain reflect service cached",
                "java/p/Sum.java | // | plain",
                "java/p/Stream.java | // | stream",
                "data/folder/one | ! | ''",
                "data/unread | ! | ''",
                "data/report | ! | ''"
            })
    void changeOutdatesTheResultsThatMayDependOnIt(String file, String text, String claims) throws IOException {
        append(file, text);

        assertThat(String.join(" ", outdated())).isEqualTo(claims);
    }

    @ParameterizedTest
    @CsvSource({"real/library.jar", "real/missing.jar"})
    void jarThatALinkedJarNamesIsAnInput(String jar) throws IOException {
        append(jar, "!");

        assertThat(explain("r/link")).contains("(outdated)", "changed since: " + jar);
        assertThat(outdated()).doesNotContain("model");
    }

    @Test
    void checkRerunsWhatChangedAndFindsTheOldResultsAfterAnUndo() throws IOException {
        Files.writeString(project.resolve("data/model"), "worse");
        Files.writeString(project.resolve("data/stream"), "evil");
        edit("java/p/Provider.java", "return 1", "return 0");
        assertThat(explain("r/stream")).contains("changed since: data/stream");

        Run run = run("check");

        assertThat(rerun(run)).containsExactly("model", "owner", "stream", "rewriter", "starter", "service", "cached");
        assertThat(run.out()).contains("4 broken");

        Files.writeString(project.resolve("data/model"), "good");
        Files.writeString(project.resolve("data/stream"), "good");
        edit("java/p/Provider.java", "return 0", "return 1");
        run = run("check", "r/model", "r/stream", "r/service");

        assertThat(run.exit()).isZero();
        assertThat(rerun(run)).isEmpty();
    }

    @Test
    void variableThatACheckReadsIsAnInput() throws Exception {
        try (Launched explain = new Launched(
                temporary,
                builder -> builder.environment().put("READS_MODE", "other"),
                "explain",
                "r/variable",
                "--project",
                project)) {
            assertThat(explain.ended(0)).contains("changed since: the variable READS_MODE");
        }
    }

    @Test
    void mutantDependsOnWhatOnlyItReads() throws IOException {
        assertThat(run("mutate").err()).doesNotContain("[1/");
        Files.writeString(project.resolve("data/mutant"), "bad");

        assertThat(explain("r/reads-more")).contains("changed since: data/mutant");
        assertThat(run("mutate").out()).contains("1 survived");
    }

    /** Nothing tells whether a check has the path written out, and so still reads the original. */
    @Test
    void fileOfTheProjectThatWasCopiedStaysAnInput() throws IOException {
        Path flag = Files.createFile(original.resolve("data/flag"));
        try {
            assertThat(outdated()).containsExactly("absent");
        } finally {
            Files.delete(flag);
        }
    }

    @Test
    void passThatWasSavedWithoutTodaysGuardsIsOutdated() throws IOException {
        for (Path file : Folders.files(project.resolve(".lemmata/results"), ".json")) {
            Files.writeString(file, Files.readString(file).replaceFirst("\"Lemmata's guards[^,]*,", ""));
        }

        assertThat(outdated()).hasSize(17);
        assertThat(explain("r/plain")).contains("changed since: Lemmata's guards");
    }

    @Test
    void emptyGitignoreIsRewrittenAndTheUsersOwnIsKept() throws IOException {
        Path ignore = project.resolve(".lemmata/.gitignore");
        for (Map.Entry<String, String> text : Map.of("", "*", "cache", "cache").entrySet()) {
            Files.writeString(ignore, text.getKey());
            run("check", "r/plain");

            assertThat(ignore).hasContent(text.getValue());
        }
    }
}
