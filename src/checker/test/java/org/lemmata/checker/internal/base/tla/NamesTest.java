package org.lemmata.checker.internal.base.tla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;

/** Where TLC would give a name another meaning than the text does. */
class NamesTest {
    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".tla"), "---- MODULE " + name + " ----\n" + text + "\n====\n");
    }

    private Specification parse(String definitions) throws IOException {
        write("Sizes", "EXTENDS Naturals CONSTANT N VARIABLE x Cap == N + 1 Two == 2 Of(F(_)) == F(0)");
        write("Shelf", "EXTENDS Sizes Fits(F(_)) == x < F(0) + Of(LAMBDA k : N)");
        write("Rack", "EXTENDS Sizes CONSTANT G(_) Holds == x < G(0)");
        write("Other", "Two == 3");
        write("Model", "EXTENDS Sizes CONSTANT H(_) More(k) == Cap + k Next(k) == Of(LAMBDA j : k + 1) " + definitions);
        try (Workspace workspace = new Workspace()) {
            return Specification.parse(
                    folder.resolve("Model.tla"), List.of(), Toolbox.BUNDLED, new Sources(), workspace);
        }
    }

    private static Config config(String more) {
        return Config.parse(Path.of("Model.cfg"), "INVARIANT P CONSTANT N = 1 H <- More " + more);
    }

    private List<String> inspect(String definitions) throws IOException {
        return new Traps(parse(definitions), config("")).inspect();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "I == INSTANCE Shelf WITH N <- 9 P == I!Fits(More); true",
                "I == INSTANCE Shelf WITH x <- 9 P == I!Fits(LAMBDA k : x); true",
                "I == INSTANCE Shelf WITH N <- 9 Via(F(_)) == I!Fits(F) P == Via(More); true",
                "I == INSTANCE Rack WITH N <- 9, G <- More P == I!Holds; true",
                "I == INSTANCE Rack WITH N <- 9, G <- H P == I!Holds; true",
                "I == INSTANCE Shelf P == I!Fits(More); false",
                "I == INSTANCE Shelf WITH N <- 9 P == I!Fits(Next); false",
                "I == INSTANCE Rack WITH x <- 9, G <- More P == I!Holds; false"
            })
    void operatorThatAnInstanceWouldMisreadIsFound(String definitions, boolean misread) throws IOException {
        assertThat(SharedNames.misreadIn(parse(definitions), config("")).isPresent())
                .isEqualTo(misread);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "P == I!Can(x' = 1); true",
                "P == I!Fair(UNCHANGED x); true",
                "P == I!Moves(x); true",
                "Set(v) == v' = 1 Via(A) == I!Can(A) P == Via(Set(x)); true",
                "Via(F(_)) == F(x' = 1) P == Via(I!Can); true",
                "P == I!Can(Same!Step); true",
                "P == I!Can(y' = x); false",
                "P == I!Both(x' = 1); false",
                "P == Same!Can(x' = 1) /\\ I!Fair(y' = 1); false"
            })
    void actionWhoseVariableAnInstanceWouldTakeForItsOwnIsFound(String definitions, boolean misread)
            throws IOException {
        write("Gate", """
                VARIABLE x Step == x' = 2 Try(A) == ENABLED (A /\\ Step) Can(A) == Try(A) Fair(A) == WF_x(A)
                Moves(v) == ENABLED (v' = 1 /\\ Step) Both(A) == A /\\ ENABLED Step""");
        Specification spec = parse("VARIABLE y I == INSTANCE Gate WITH x <- y Same == INSTANCE Gate " + definitions);

        assertThat(SharedNames.misreadIn(spec, config("")).isPresent()).isEqualTo(misread);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INSTANCE Shelf WITH N <- 9 P == x < Cap", "INSTANCE Other P == x < Two"})
    void nameWithTwoMeaningsIsRefused(String definitions) {
        assertThatThrownBy(() -> inspect(definitions)).hasMessageContaining("already means something else");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSTANCE Shelf P == x < Cap",
                "INSTANCE Shelf WITH N <- N P == x < Cap",
                "INSTANCE Shelf WITH x <- x + 1 P == x < Cap /\\ Fits(Next)",
                "INSTANCE Other P == x < Cap"
            })
    void nameWithOneMeaningIsAccepted(String definitions) throws IOException {
        assertThat(inspect(definitions)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Bags; BagCardinality(bag) == 10; B!BagCardinality(<<1>>)",
                "TransitiveClosure; Warshall(r) == {1}; B!Warshall({})",
                "TransitiveClosure; EXTENDS Paths; B!Warshall({})",
                "Naturals; a+b == {a, b} a<b == a; 1 < 2",
                "Integers; Int == {1}; B!Int",
                "TLC; TLCEval(v) == 1; B!TLCEval(2)",
                "Randomization; RandomSubset(k, S) == S; B!RandomSubset(1, {})"
            })
    void ownDefinitionThatTlcWouldReplaceIsRefused(String module, String text, String use) throws IOException {
        write("Paths", "Warshall(r) == r");
        write(module, text);

        assertThatThrownBy(() -> inspect("B == INSTANCE " + module + " P == x = (" + use + ")"))
                .hasMessageContaining("ignore this definition")
                .hasMessageContaining("module called " + module);
    }

    @Test
    void copyOfAStandardModuleIsAccepted() throws IOException {
        for (String module :
                List.of("Bags", "Sequences", "FiniteSets", "Naturals", "Integers", "TLC", "Randomization")) {
            Files.writeString(
                    folder.resolve(module + ".tla"),
                    Toolbox.BUNDLED.module(module).orElseThrow());
        }

        assertThat(inspect("""
                        INSTANCE Bags INSTANCE Sequences INSTANCE FiniteSets
                        INSTANCE Integers INSTANCE TLC INSTANCE Randomization
                        P == <<IsFiniteSet(x), Cardinality(x), Seq(x), Len(x), Head(x), Tail(x), Append(x, x), x \\o x,
                               SubSeq(x, 1, 1), SelectSeq(x, Next), EmptyBag, IsABag(x), BagCardinality(x), BagIn(x, x),
                               CopiesIn(x, x), x (+) x, x (-) x, BagUnion(x), x \\sqsubseteq x, BagOfAll(Next, x),
                               BagToSet(x), SetToBag(x), Nat, Int, -x, x - x, x * x, x ^ x, x < x, x > x, x <= x, x >= x,
                               x % x, x \\div x, x .. x, Print(x, x), PrintT(x), Assert(x, x), JavaTime, TLCGet(x),
                               TLCSet(x, x), x :> x, x @@ x, Permutations(x), SortSeq(x, <), RandomElement(x), Any,
                               ToString(x), TLCEval(x), RandomSubset(x, x), RandomSetOfSubsets(x, x, x)>> = x
                        """)).isEmpty();
    }

    @Test
    void replacementThatMissesTheInsideOfAnInstanceIsRefused() throws IOException {
        write("Limits", "EXTENDS Naturals VARIABLE x Most == 9 Safe == x < Most");
        Specification spec = parse("INSTANCE Limits P == Safe");

        assertThatThrownBy(() -> new Traps(spec, config("Most <- Two")).inspect())
                .hasMessageEndingWith("write Most <- [Limits] Two");
        assertThat(new Traps(spec, config("Most <- [Limits] Two")).inspect()).isEmpty();
        assertThat(new Traps(spec, config("Safe = TRUE")).inspect()).isEmpty();
    }

    @Test
    void replacementOfAStandardNameIsRefusedOnlyIfItMissesAUseOfTheUsers() throws IOException {
        write("Local", "LOCAL INSTANCE Naturals VARIABLE x Safe == x \\in Nat");
        Specification spec = parse("I == INSTANCE Local P == I!Safe");

        assertThatThrownBy(() -> new Traps(spec, config("Nat <- Two")).inspect())
                .hasMessageEndingWith("write Nat <- [Naturals] Two");
        assertThat(new Traps(spec, config("Nat <- [Naturals] Two")).inspect()).isEmpty();
        assertThat(new Traps(parse("INSTANCE Sequences P == Len(x) \\in Nat"), config("Nat <- Two")).inspect())
                .isEmpty();
    }

    @Test
    void valueForAnUnknownNameIsWarnedOf() throws IOException {
        assertThat(new Traps(parse("P == x < Cap"), config("Cap = 2 Caps = 3 a = a")).inspect())
                .singleElement()
                .asString()
                .contains("has no Caps");
    }
}
