package org.lemmata.checker.internal.output.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;

class TraceTableTest {
    @Test
    void stepThatReturnsToItsOwnLabelIsStillNamed() {
        String table = render(
                "/\\ pc = <<\"Idle\", \"Mark\">> /\\ i = <<0, 0>> /\\ cell = <<0, 0, 0>>",
                "/\\ pc = <<\"Idle\", \"Mark\">> /\\ i = <<0, 1>> /\\ cell = <<7, 0, 0>>");

        assertThat(table).endsWith("2  2        Mark       cell[1] = 7; i[2] = 1\n");
    }

    @Test
    void onlyAnInitialValueIsCutShort() {
        String text = "a".repeat(400);

        assertThat(render("x = \"" + text + "\"")).doesNotContain(text).contains("whole with --json");
        assertThat(render("x = 0", "x = \"" + text + "\"")).contains(text);
    }

    private static String render(String... states) {
        return TraceTable.render(new Trace(
                Stream.of(states)
                        .map(state -> new Trace.State("Next", Value.parseState(state)))
                        .toList(),
                OptionalInt.empty()));
    }
}
