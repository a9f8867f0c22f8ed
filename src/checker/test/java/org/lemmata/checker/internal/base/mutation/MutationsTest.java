package org.lemmata.checker.internal.base.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Algorithm;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Toolbox;

/** What each kind of mutation makes of its text. All that are made here must parse or compile. */
class MutationsTest {
    private final Workspace workspace = new Workspace();
    private final Sources sources = new Sources();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void listsKeepTheirColumns() throws IOException {
        Map<String, String> made = ofSpec("""
                VARIABLES x, y
                Init == x = 0 /\\ y = 0
                Next == IF x = y THEN \\/ x' = 9
                                      \\/ x' = y
                        ELSE x' = x
                """);

        assertThat(made.get("4 Next: negate: x = y")).contains("""
                Next == IF (~(x = y)) THEN \\/ x' = 9
                                           \\/ x' = y
                        ELSE x' = x
                """);
        assertThat(made.get("5 Next: leave-unchanged: x' = y")).containsPattern("\\\\/ x' = x *\n +ELSE");
        assertThat(made.keySet()).noneMatch(name -> name.contains("Init: always"));
    }

    @Test
    void plusCalIsMutatedByItsOwnLines() throws IOException {
        Map<String, String> made =
                ofSpec(PlusCal.translate(folder, """
                        ---- MODULE M ----
                        (* --algorithm A { variables x = "a", y = "a"; {
                        One: x := "b";
                        Two: y := "c";
                        Three: if (x = y) { x := "d" }
                        } } *)
                        \\* BEGIN TRANSLATION
                        \\* END TRANSLATION
                        ====
                        """).replaceAll("---- MODULE M ----\n|====\n?", ""));

        assertThat(made.keySet())
                .contains("3 One: drop-write: x' = \"b\"", "5 Three: plain-write: x = y")
                .noneMatch(name -> name.contains("pc"));
        assertThat(made.get("3 One: swap: One, Two").replaceAll("\\s+", " "))
                .contains(
                        "pc = \"Two\" /\\ x' = \"b\" /\\ pc' = \"Three\"",
                        "pc = \"One\" /\\ y' = \"c\" /\\ pc' = \"Two\"");
    }

    @Test
    void machineLosesAWriteOrItsComparisonOrItsOrder() throws IOException {
        Map<String, String> made = ofSpec("""
                EXTENDS Machine
                Flip(to) == Cas("Flip", "n", "f", "a", to, "v")
                Code == Write("Set", "n", "g", "b", "v") \\o Flip("c")
                Init == vars = Code
                Next == UNCHANGED vars
                """);

        assertThat(made.get("4 Code: drop-write: Flip(\"c\")")).contains("!.new = theAccess.old");
        assertThat(made.get("4 Code: plain-write: Flip(\"c\")")).contains("\"plain\"");
        assertThat(made.get("4 Code: swap: Write(\"Set\", \"n\", \"g\", \"b\", \"v\") \\o Flip(\"c\")"))
                .containsPattern("Code == Flip\\(\"c\"\\) +\\\\o Write");
    }

    @Test
    void javaKeepsItsLines() throws IOException {
        String text = """
                import java.lang.invoke.VarHandle;
                import java.util.concurrent.atomic.AtomicInteger;
                class A {
                    static VarHandle item;
                    final AtomicInteger count = new AtomicInteger();
                    volatile Object last;
                    boolean put(Object e) {
                        item.setRelease(this, e); // Put
                        last = e;
                        return count.compareAndSet(count.get(),
                                7);
                    }
                }
                """;
        Path file = Files.writeString(folder.resolve("A.java"), text);
        Map<String, String> made = texts(
                Javac.analyse(
                        List.of(file), sources, List.of(), (unit, trees) -> JavaMutations.of(file, text, unit, trees)),
                file);

        assertThat(made.get("6 A: weaken: volatile Object last;")).doesNotContain("volatile");
        assertThat(made.get("8 A.put: weaken: item.setRelease(this, e)")).contains("item.setOpaque(this, e); // Put");
        assertThat(made.get("8 A.put: swap: item.setRelease(this, e); last = e;"))
                .contains("last = e; // Put");
        assertThat(made.get("9 A.put: drop-write: last = e;")).contains("if (false) last = e;");
        assertThat(made.get("10 A.put: weaken: count.get()")).contains("count.getAcquire()");
        assertThat(made.get("10 A.put: plain-write: count.compareAndSet(count.get(), 7)"))
                .contains("count.getAndSet(7)");
        for (String edited : made.values()) {
            assertThat(edited).hasLineCount(13);
            Javac.compile(List.of(file), sources.with(file, edited), List.of(), workspace.newFolder());
        }
    }

    private Map<String, String> ofSpec(String body) throws IOException {
        Path file =
                Files.writeString(folder.resolve("M.tla"), "---- MODULE M ----\n" + body.stripTrailing() + "\n====\n");
        Specification spec = Specification.parse(file, List.of(), Toolbox.BUNDLED, sources, workspace);
        List<Algorithm.Definition> own = Algorithm.of(spec, Config.parse(file, "INIT Init NEXT Next")).stream()
                .filter(definition -> definition.module().equals("M"))
                .toList();
        List<Mutation> mutations = SpecMutations.of(spec, spec.modules().get("M"), own);
        mutations.forEach(each -> Specification.parse(
                file, List.of(), Toolbox.BUNDLED, each.edit().apply(sources), workspace));
        return texts(mutations, file);
    }

    private Map<String, String> texts(List<Mutation> mutations, Path file) {
        return mutations.stream()
                .collect(Collectors.toMap(
                        each -> each.line() + " " + each.name(),
                        each -> each.edit().apply(sources).text(file)));
    }
}
