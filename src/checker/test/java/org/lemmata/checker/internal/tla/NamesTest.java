package org.lemmata.checker.internal.tla;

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
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.process.Workspace;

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

    @Test
    void ownDefinitionThatTlcWouldReplaceIsRefused() throws IOException {
        write("Bags", "BagCardinality(bag) == 10");

        assertThatThrownBy(() -> inspect("B == INSTANCE Bags P == x < B!BagCardinality(<<1>>)"))
                .hasMessageContaining("ignore this definition of BagCardinality");
    }

    @Test
    void copyOfAStandardModuleIsAccepted() throws IOException {
        for (String module : List.of("Bags", "Sequences", "FiniteSets")) {
            Files.writeString(
                    folder.resolve(module + ".tla"),
                    Toolbox.BUNDLED.module(module).orElseThrow());
        }

        assertThat(inspect("""
                        INSTANCE Bags INSTANCE Sequences INSTANCE FiniteSets
                        P == <<IsFiniteSet(x), Cardinality(x), Seq(x), Len(x), Head(x), Tail(x), Append(x, x), x \\o x,
                               SubSeq(x, 1, 1), SelectSeq(x, Next), EmptyBag, IsABag(x), BagCardinality(x), BagIn(x, x),
                               CopiesIn(x, x), x (+) x, x (-) x, BagUnion(x), x \\sqsubseteq x, BagOfAll(Next, x),
                               BagToSet(x), SetToBag(x)>> = x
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
    void valueForAnUnknownNameIsWarnedOf() throws IOException {
        assertThat(new Traps(parse("P == x < Cap"), config("Cap = 2 Caps = 3 a = a")).inspect())
                .singleElement()
                .asString()
                .contains("has no Caps");
    }
}
