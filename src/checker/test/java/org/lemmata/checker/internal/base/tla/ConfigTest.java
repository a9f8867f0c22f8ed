package org.lemmata.checker.internal.base.tla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.base.input.InputException;

class ConfigTest {
    private static Config parse(String text) {
        return Config.parse(Path.of("M.cfg"), text);
    }

    @Test
    void readsAllThatTlcDoesAndWritesItOutAgain() {
        Config config = parse("""
                \\* A comment (* that opens nothing
                PROPERTIES Live (* and (* nested *) INVARIANT Hidden *)
                CONSTANTS N = 2  S = {a, {}, "x (* y"}  Null = Null  F(1, 2) = 3
                  Op <- Other  Nat <- [Inner] Small  I!C = TRUE
                SPECIFICATION Spec INVARIANT
                INVARIANTS A\u00A0B\u200B CONSTRAINT Few CHECK_DEADLOCK FALSE
                """);

        assertThat(config.checked()).containsExactly("Live", "A", "B");
        assertThat(config.bounds())
                .isEqualTo(
                        "N = 2, S = {a, {}, \"x (* y\"}, F(1, 2) = 3, Op <- Other, Nat <- [Inner] Small, I!C = TRUE, CONSTRAINT Few");
        assertThat(parse(config.render()).render())
                .isEqualTo(config.render())
                .endsWith("INVARIANT A\nINVARIANT B\nPROPERTY Live\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "INVARIANT A; | unexpected character ';' (U+003B) in column 12",
                "INVARIANT A, B | expected a name, but found ',' in column 12",
                "INVARIANT “A” | unexpected character '“'",
                "# INVARIANT A | unexpected character '#'",
                "// note | unexpected character '/'",
                "INVARIANT A *) | unexpected character '*'",
                "(* (* note *) | this comment is never closed",
                "CONSTANT S = \"a | this string is not closed",
                "CONSTANT S = {a | expected a comma or }",
                "CONSTANT S = | expected a number",
                "CONSTANT S = 1..3 | unexpected character '.'",
                "SPECIFICATION Other | SPECIFICATION is given twice",
                "invariant A | expected a keyword",
                "INVARIANT A ALIAS B | ALIAS is not supported",
                "CHECK_DEADLOCK no | expected TRUE or FALSE"
            })
    void whatWouldEndTheFileSilentlyIsRefusedAtItsLine(String line, String message) {
        assertThatThrownBy(() -> parse("SPECIFICATION Spec\n" + line + " INVARIANT Last"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("M.cfg:2: " + message);
    }

    @Property(seed = "7", tries = 2000)
    void noStrayCharacterDropsALaterInvariant(@ForAll char stray, @ForAll @IntRange(max = 30) int position) {
        String text =
                new StringBuilder("SPECIFICATION Spec\nINVARIANT A\n").insert(position, stray) + "\nINVARIANT Last\n";
        try {
            assertThat(parse(text).checked()).contains("Last");
        } catch (InputException refused) {
            assertThat(refused).hasMessageStartingWith("M.cfg:");
        }
    }
}
