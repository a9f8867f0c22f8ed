package org.lemmata.checker.internal.base.tla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ValueTest {
    @Test
    void readsAStateAsTlcPrintsIt() {
        Map<String, Value> state = Value.parseState("""
                /\\ node = ( <<0, 1>> :>
                      [ state |-> {"a", "b >> \\" ]"},
                        size |-> -1 ] @@
                  <<1, 1>> :> << >> )
                /\\ range = 1..3
                """);

        assertThat(state.get("node"))
                .hasToString("(<<0, 1>> :> [state |-> {\"a\", \"b >> \\\" ]\"}, size |-> -1] @@ <<1, 1>> :> <<>>)");
        assertThat(state.get("range")).hasToString("1..3");
        assertThatIllegalArgumentException().isThrownBy(() -> Value.parseState("x = {1, "));
    }

    @Property(seed = "11", tries = 300)
    void printedValueReadsBackEqual(@ForAll("values") Value value) {
        assertThat(Value.parseState("x = " + value)).containsExactly(Map.entry("x", value));
    }

    @Provide
    Arbitrary<Value> values() {
        Arbitrary<Value> atoms = Arbitraries.of("1", "2", "-7", "TRUE", "Null", "\"f\"", "\"g\"", "\"a, }\"", "0..2")
                .map(Value.Atom::new);
        return Arbitraries.recursive(
                () -> atoms,
                inner -> Arbitraries.oneOf(
                        atoms,
                        inner.list().ofMaxSize(3).map(Value.SetOf::new),
                        Arbitraries.maps(inner, inner).ofMaxSize(3).map(Value.Function::new)),
                3);
    }

    /** A trace falls back to TLC's text only on this exception. */
    @Property(seed = "12", tries = 500)
    void damagedValueIsReadOrRefused(
            @ForAll("values") Value value,
            @ForAll @IntRange(max = 200) int place,
            @ForAll @StringLength(max = 3) @Chars({'<', '>', '[', ']', '(', ')', '{', '}', '"', '\\', ',', '@', 'é'})
                    String noise) {
        String text = value.toString();
        int at = place % text.length();

        Throwable thrown = catchThrowable(() -> Value.parse(text.substring(0, at) + noise + text.substring(at + 1))
                .toString());

        assertThat(thrown == null || thrown.getClass() == IllegalArgumentException.class)
                .as("%s", thrown)
                .isTrue();
    }
}
