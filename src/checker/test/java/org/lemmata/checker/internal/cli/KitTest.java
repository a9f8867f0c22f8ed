package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.input.KitModules;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Page;

/** The example of docs/kit.md, in a project that has nothing else. ManualTest runs it as the page shows it. */
class KitTest {
    private static final String LEDGER = "proofs/flag/ledger.yaml";

    @TempDir
    Path project;

    @BeforeEach
    void writeProject() throws IOException {
        write("lemmata.yaml", "format: 1\nsources: [src/main/java]\n");
        new Page(Page.ROOT.resolve("docs/kit.md"))
                .blocks().stream()
                        .filter(block -> block.path().contains("/flag/") && block.mark() == Block.Mark.FILE)
                        .forEach(block -> write(block.path(), block.text()));
    }

    @Test
    void projectHasTheKitWithoutCopyingIt() throws IOException {
        write("src/main/java/flag/Wrong.java", """
                package flag;

                import org.lemmata.checker.lincheck.LincheckPlan;

                public class Wrong extends org.lemmata.kit.set.SequentialSet {
                    static LincheckPlan racy() {
                        return LincheckPlan.of(Wrong.class, "add(1) / add(1)");
                    }

                    static LincheckPlan misspelt() {
                        return LincheckPlan.of(Flag.class, "add() / clear()");
                    }
                }
                """);
        write("proofs/flag/wrong.yaml", """
                format: 1
                java:
                  racy: {lincheck: "flag.Wrong#racy"}
                  misspelt: {lincheck: "flag.Wrong#misspelt"}
                claims:
                  - {id: spec, title: T, cite: C, statement: S, proof: P, operator: Linearizable, models: Three}
                  - {id: racy, title: T, cite: C, statement: S, proof: P, java: racy}
                  - {id: misspelt, title: T, cite: C, statement: S, proof: P, java: misspelt}
                """);

        Run run = Run.in(project, "check", "flag/spec", "flag/racy", "flag/misspelt", "--project", project);

        assertThat(run.verdicts())
                .as(run.out() + run.err())
                .containsEntry("spec", "holds")
                .containsEntry("racy", "broken")
                .containsEntry("misspelt", "inconclusive");
        assertThat(run.out())
                .contains("flag.Flag has no public instance method clear; it has add(), contains(), remove()");
        assertThat(explain()).contains("lemmata-kit:Machine.tla:", "Linearizable == possible # {}");
        assertThat(explain()).doesNotContain("changed since");

        write("specs/lib/Machine.tla", kitText("Machine"));

        assertThat(explain()).contains("changed since: lemmata-kit:Machine.tla, specs/lib/Machine.tla");
    }

    @Test
    void mutantCanEditAModuleOfTheKit() throws IOException {
        Files.writeString(project.resolve(LEDGER), """
                mutants:
                  - id: forgetful
                    about: The sequential set drops what is added.
                    breaks: linearizable
                    edits: {file: SequentialSet.tla, replace: 'set \\cup {key}', with: set}
                """, APPEND);

        assertThat(Run.of("mutate", "--project", project).out()).contains("1 caught");
    }

    @Test
    void aScriptThatNoProcessWouldRunIsNoPass() throws IOException {
        write(
                "specs/flag/Flag.tla",
                Files.readString(project.resolve("specs/flag/Flag.tla")).replace("[Procs ->", "[1..(N + 1) ->"));
        Run run = Run.of("check", "--only", "flag/Three", "--project", project);

        assertThat(run.exit()).isNotZero();
        assertThat(run.out() + run.err()).contains("more scripts than the N processes");
    }

    @Test
    void moduleInAJarHidesTheKits() throws IOException {
        Path jar = project.resolve("mine.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("Machine.tla"));
            zip.write(
                    kitText("Machine").replace("Linearizable ==", "Renamed ==").getBytes(UTF_8));
        }

        assertThat(Run.of("claims", "--project", project, "--module-path", jar).err())
                .contains("defines no operator Linearizable");
    }

    /** A standard module's random choices are not looked at. */
    @Test
    void guardsInspectTheKitsModules() throws IOException {
        write("specs/flag/Walk.tla", """
                ---- MODULE Walk ----
                EXTENDS Bursts, SequentialQueue
                Next == BurstsNext({1, 2}, LAMBDA p : length < 2, LAMBDA p : TRUE) \\/ UNCHANGED <<runner, length>>
                Fifo == /\\ ApplyToQueue(<<1>>, Offer(2), 0) = [state |-> <<1, 2>>, result |-> TRUE]
                        /\\ ApplyToQueue(<<1, 2>>, Poll, 0) = [state |-> <<2>>, result |-> 1]
                        /\\ ApplyToQueue(<<>>, Poll, 0) = [state |-> <<>>, result |-> 0]
                        /\\ EndsWithin(3)
                ====
                """);
        write("specs/flag/Walk.cfg", "INIT BurstsInit NEXT Next INVARIANT Fifo");

        Run run = Run.of("tlc", project.resolve("specs/flag/Walk.tla"));

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("lemmata-kit:Bursts.tla:", "RandomElement");
    }

    private static String kitText(String module) {
        return new Sources().text(KitModules.module(module).orElseThrow());
    }

    private String explain() {
        return Run.of("explain", "flag/spec", "--project", project).out();
    }

    private void write(String file, String text) {
        new OutputFile(project.resolve(file)).write(text);
    }
}
