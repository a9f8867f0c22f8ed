package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A harness is told the action and its arguments, and fields are found by their names. */
class ObjectHarnessTest extends OnProject {
    ObjectHarnessTest() {
        super("shelf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            Shelf   | class Shelf     | final class Shelf   | 0 | not compared: held;
            Shelf   | new Book(title) | new Book(title + 1) | 1 | ].title is
            Shelf   | ? 0 :           | ? 1 :               | 1 | seen is <<
            Harness | '"seen", '      | ''                  | 0 | not compared: held, seen;
            Harness | on("Look"       | on("Peek"           | 3 | no call for the action Look or the label Read
            Harness | get("title")    | get("tile")         | 3 | no argument or variable tile
            Harness | on("Look"       | on("Put"            | 3 | two calls for Put
            """)
    void comparesWhatIsNamedAlike(String file, String text, String replacement, int exit, String message)
            throws IOException {
        edit("java/demo/" + file + ".java", text, replacement);

        Run run = run("check");

        assertThat(run.out()).as(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ![p] = title]            ; ![p] = 7]                                                 ; lead to one state, so only the first is called
            <<book, top, seen, held>> ; <<book, top, held>> /\\ seen' = [seen EXCEPT ![p] = 9] ; not compared: held, seen[busy]
            """, quoteCharacter = '"')
    void saysWhatTheSpecificationLeavesOpen(String text, String replacement, String message) throws IOException {
        edit("specs/shelf/Shelf.tla", text, replacement);

        assertThat(run("check").out()).contains(message);
    }

    @Test
    void symmetryMakesASample() throws IOException {
        edit(
                "specs/shelf/Shelf.tla",
                "Sequences\nCONSTANT Null",
                "Sequences, TLC\nCONSTANTS Null, Spare\nTurned == Permutations(Spare)");
        edit("models/shelf/Two.cfg", "CHECK_DEADLOCK", "Spare = {a, b} SYMMETRY Turned CHECK_DEADLOCK");

        Run run = run("check");

        assertThat(run.verdicts()).as(run.out() + run.err()).containsEntry("matches", "sampled");
        assertThat(run.out()).contains("the Java need not be symmetric");
    }
}
