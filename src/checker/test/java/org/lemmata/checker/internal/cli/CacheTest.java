package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.checker.internal.base.input.Folders;

/** Each test starts with a cache that was made in another folder, and has every result of the project. */
@Timeout(180)
class CacheTest extends OnProject {
    private static final String LEDGER = "proofs/a/ledger.yaml";

    @TempDir
    static Path elsewhere;

    CacheTest() {
        super("layers");
    }

    @BeforeAll
    static void runEverything() throws IOException {
        Path first = elsewhere.resolve("project");
        copy(Path.of("test/resources/layers"), first);
        writeJar(first, 3);
        assertThat(Run.of("check", "--project", first).out()).contains("6 claims: 2 holds, 3 sampled, 1 broken");
        assertThat(Run.of("mutate", "--project", first).out()).contains("2 mutants: 2 caught");
    }

    @BeforeEach
    void takeCache() throws IOException {
        writeJar(project, 3);
        copy(elsewhere.resolve("project/.lemmata"), project.resolve(".lemmata"));
    }

    private static void writeJar(Path project, int bound) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(project.resolve("modules.jar")))) {
            ZipEntry entry = new ZipEntry("Jarred.tla");
            entry.setTime(0);
            jar.putNextEntry(entry);
            jar.write(("---- MODULE Jarred ----\nJarBound == " + bound + "\n====\n").getBytes(UTF_8));
        }
    }

    private static List<String> rerun(Run run) {
        return run.json()
                .get("claims")
                .valueStream()
                .filter(claim -> !claim.at("/checks/0/cached").asBoolean())
                .map(claim -> claim.get("id").asText())
                .toList();
    }

    @Test
    void unchangedProjectRunsNothingAndSaysSo() throws IOException {
        Run run = run("check");

        assertThat(rerun(run)).isEmpty();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("in a jar (cached)", "6 of 6 checks cached", "Tiny is violated", "x = 2");
        assertThat(run.err() + run("mutate").err()).doesNotContain("started", "[1/");
        assertThat(rerun(run("check", "a/small", "--no-cache"))).containsExactly("a/small");
    }

    @Test
    void editToOneSystemRerunsOnlyThatSystem() throws IOException {
        edit("specs/a/Up.tla", "Tiny ==", "Tiny  ==");
        edit("java/a/Misnamed.java", "return 2", "return 1 + 1");
        Files.writeString(project.resolve("java/a/package-info.java"), "@Deprecated package a;");
        edit("proofs/b/ledger.yaml", "title: T", "title: Prose decides nothing");

        assertThat(rerun(run("check"))).containsExactly("a/small", "a/tiny", "a/direct", "a/loading");
    }

    /** The file keeps its time, and where it can its length. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "small | specs/a/Up.tla | x <= bound | x >= bound",
                "small | specs/a/Inner.tla | 3 | 2",
                "small | specs/lib/Shared.tla | 3 | 2",
                "small | far/Far.tla | 3 | 2",
                "small | models/a/Three.cfg | N = 3 | N = 4",
                "small | " + LEDGER + " | module: Up | module: Other",
                "small | " + LEDGER + " | operator: Small | operator: Tiny",
                "small | " + LEDGER + " | - {id: tiny | # {id: tiny",
                "direct | " + LEDGER + " | Direct#passes | Direct#fails",
                "direct | java/a/Direct.java | Math.abs | -Math.abs",
                "direct | java/a/Misnamed.java | 2 | 3",
                "direct | java/b/Constants.java | 2 | 3",
                "direct | java/b/Cases.java | 2 | 3",
                "direct | java/b/Hook.java | {} | { System.exit(0); }",
                "loading | java/b/Plugin.java | 7 | 8",
                "loading | first/answer.txt | right | wrong",
                "loading | lemmata.yaml | first, second | second, first"
            })
    void editLeavesNoStalePass(String claim, String file, String text, String edited) throws IOException {
        FileTime time = Files.getLastModifiedTime(project.resolve(file));
        edit(file, text, edited);
        Files.setLastModifiedTime(project.resolve(file), time);

        assertThat(run("check", "a/" + claim).exit()).isIn(1, 3);

        edit(file, edited, text);
        assertThat(rerun(run("check", "a/" + claim))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "small | models/a/Shared.tla | ---- MODULE Shared ---- SharedBound == 2 ====",
                "small | specs/lib/Jarred.tla | ---- MODULE Jarred ---- JarBound == 2 ====",
                "direct | java/a/Math.java | package a; class Math { static int abs(int x) { return 0; } }"
            })
    void newFileThatHidesAnotherLeavesNoStalePass(String claim, String file, String text) throws IOException {
        Files.writeString(project.resolve(file), text);

        assertThat(run("check", "a/" + claim).exit()).isEqualTo(1);
    }

    @Test
    void newModuleThatHidesAStandardOneLeavesNoStalePass() throws IOException {
        Files.writeString(
                project.resolve("specs/lib/FiniteSets.tla"), "---- MODULE FiniteSets ---- Cardinality(set) == 3 ====");

        Run run = Run.of("check", "a/small", "--project", project);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("TLC would ignore this definition of Cardinality");
    }

    @Test
    void moduleThatOnlyAStandardOneUsesCanBeHiddenToo() throws IOException {
        Files.writeString(project.resolve("specs/lib/Sequences.tla"), "---- MODULE Sequences ---- ASSUME ====");

        assertThat(run("check", "a/small").exit()).isEqualTo(2);
    }

    @Test
    void hiddenFileThatOnlyAManifestLeadsToIsAnInput() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Class-Path", "more%20files/");
        new JarOutputStream(Files.newOutputStream(project.resolve("own.jar")), manifest).close();
        Path hidden = Files.createDirectory(project.resolve("more files")).resolve(".env");
        edit("lemmata.yaml", "[first,", "[own.jar, first,");
        run("check", "b/own");
        assertThat(rerun(run("check", "b/own"))).isEmpty();

        Files.writeString(hidden, "new");

        assertThat(rerun(run("check", "b/own"))).containsExactly("b/own");
    }

    @ParameterizedTest
    @CsvSource({"small, specs/a/Inner.tla", "direct, java/a/Misnamed.java"})
    void deletedFileLeavesNoStalePass(String claim, String file) throws IOException {
        Files.delete(project.resolve(file));

        assertThat(run("check", "a/" + claim).exit()).isEqualTo(2);
    }

    @Test
    void otherJarOrModulePathLeavesNoStalePass() throws IOException {
        Path nearer = Files.createDirectory(temporary.resolve("nearer"));
        Files.writeString(nearer.resolve("Far.tla"), "---- MODULE Far ---- FarBound == 2 ====");
        assertThat(run("check", "a/small", "--module-path", nearer).exit()).isEqualTo(1);

        writeJar(project, 2);
        assertThat(run("check", "a/small").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "starts-high | specs/lib/Spare.tla | 9 | 0",
                "starts-high | " + LEDGER + " | x = Start | x = 1",
                "asks-elsewhere | java/b/Plugin.java | 7 | 2"
            })
    void editLeavesNoMutantStalelyCaught(String mutant, String file, String text, String edited) throws IOException {
        edit(file, text, edited);

        assertThat(run("mutate", "a/" + mutant).out()).contains("1 survived");
    }

    @Test
    void otherToolsReuseNothing() throws Exception {
        Map<String, String> others = Map.of(
                "JAVA_TOOL_OPTIONS",
                "-ea",
                "CLASSPATH",
                System.getProperty("java.class.path") + File.pathSeparator + project.resolve("far"));
        try (Launched same = Launched.start(temporary, "check", "b/same", "--project", project)) {
            assertThat(same.ended(0)).contains("(cached)");
        }
        for (Map.Entry<String, String> other : others.entrySet()) {
            try (Launched check = new Launched(
                    temporary,
                    builder -> builder.environment().put(other.getKey(), other.getValue()),
                    "check",
                    "b/same",
                    "--project",
                    project)) {
                assertThat(check.ended(0)).doesNotContain("cached");
            }
        }
    }

    /** A file's time is no input, so both runs have the same inputs. */
    @Test
    void inconclusiveResultIsNeverReusedAndOustsAPass() throws IOException {
        Path flag = temporary.resolve("flag");
        edit(
                "java/b/Own.java",
                "void passes() {",
                "void passes() { if (new java.io.File(\"" + flag + "\").lastModified() > 0) System.exit(0);");
        assertThat(run("check", "b/own").exit()).isZero();

        Files.createFile(flag);
        assertThat(run("check", "b/own", "--no-cache").exit()).isEqualTo(3);
        Files.delete(flag);
        Run run = run("check", "b/own");

        assertThat(run.exit()).isZero();
        assertThat(rerun(run)).containsExactly("b/own");
    }

    @Test
    void libraryThatIsChangedUnderARunAndBackLeavesNoPass() throws IOException {
        Path answer = Files.writeString(project.resolve("first/answer.txt"), "wrong");
        edit(
                "java/a/Loading.java",
                "assertEquals(7,",
                "java.nio.file.Files.writeString(java.nio.file.Path.of(\"" + answer
                        + "\"), \"right!\"); assertEquals(7,");
        assertThat(run("check", "a/loading").exit()).isZero();
        Files.writeString(answer, "wrong");

        assertThat(rerun(run("check", "a/loading"))).containsExactly("a/loading");
    }

    @ParameterizedTest
    @ValueSource(strings = {"emptied", "cut", "forged"})
    void damagedCacheIsRebuilt(String damage) throws IOException {
        for (Path file : Folders.files(project.resolve(".lemmata/cache"), "")) {
            String text = Files.readString(file);
            Files.writeString(
                    file,
                    damage.equals("forged")
                            ? text.replace("FAIL", "PASS")
                            : text.substring(0, damage.equals("cut") ? text.length() / 2 : 0));
        }

        Run run = run("check", "a/tiny");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("is damaged");
        assertThat(rerun(run)).containsExactly("a/tiny");
        assertThat(run("check", "a/tiny").err()).isEmpty();
    }

    @Test
    void killedRunKeepsWhatHadEndedEvenInTheSameJvm() throws Exception {
        Path flag = Files.createFile(temporary.resolve("flag"));
        edit(
                "java/b/Own.java",
                "void passes() {",
                "void passes() throws Exception { while (new java.io.File(\"" + flag
                        + "\").exists()) Thread.sleep(10);");
        edit("java/a/Misnamed.java", "return 2", "return 1 + 1");
        try (Launched check = Launched.start(temporary, "check", "a/direct", "b/own", "--project", project)) {
            check.await("passes: pass");
            check.process.destroyForcibly();
        }
        Files.delete(flag);

        assertThat(rerun(run("check", "a/direct", "b/own"))).containsExactly("b/own");
    }

    @Test
    void twoRunsDoNotDisturbEachOther() throws Exception {
        Object[] report = {"report", "--run", "needed", "--no-cache", "--project", project};
        try (Launched one = Launched.start(temporary, report);
                Launched other = Launched.start(temporary, report)) {
            assertThat(one.ended(0) + other.ended(0)).contains("started").doesNotContain("warning");
        }

        assertThat(run("check").out()).contains("2 holds, 3 sampled, 1 broken", "6 of 6 checks cached");
    }

    @Test
    void shardsMakeEachCheckOnceWhateverIsCached() throws IOException {
        List<String> made = new ArrayList<>();
        for (int shard = 1; shard <= 4; shard++) {
            Run run = run("check", "--shard", shard + "/4");
            made.addAll(run.verdicts().keySet());

            assertThat(run.exit()).isEqualTo(run.verdicts().containsKey("tiny") ? 1 : 0);
            assertThat(run.verdicts().size()).isLessThan(4);
        }

        assertThat(made).containsExactlyInAnyOrder("small", "tiny", "direct", "loading", "same", "own");
    }
}
