package org.lemmata.checker.internal.engines.tlc.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;
import org.lemmata.checker.internal.engines.tlc.sequential.History.Timed;

/** The model is a flag, which can be raised once, and read at any time. */
class ScenarioTest {
    private static Behaviour flag;

    @BeforeAll
    static void writeModel(@TempDir Path folder) throws IOException {
        String start = state(0, "<<>>");
        try (GraphWriter graph = new GraphWriter(folder.resolve("graph"))) {
            for (Stream<String> states : List.of(
                    Stream.of(start, state(0, "<<\"read\", <<>>, <<0>> >>")),
                    Stream.of(start, state(1, "<<\"raise\", <<>>, <<>> >>"), state(1, "<<\"read\", <<>>, <<1>> >>")))) {
                graph.behaviour(states.map(Value::parseState).toList());
            }
        }
        flag = new Behaviour(new Graph(folder.resolve("graph")));
    }

    private static String state(int raised, String call) {
        return "/\\ raised = " + raised + " /\\ lemmataCall = " + call;
    }

    @Test
    void callMayMissOnlyOneThatItOverlaps() {
        assertThat(explains(0, 0, 1)).isTrue();
        assertThat(explains(1, 0, 1)).isTrue();
        assertThat(explains(1, 1, 1)).isTrue();
        assertThat(explains(0, 1, 1)).isFalse();
        assertThat(explains(0, 0, 0)).isFalse();
    }

    private static boolean explains(int read, int raisedBefore, int readAtLast) {
        return new Scenario(List.of(), List.of(List.of("raise()"), List.of("read()")), List.of("read()"))
                .explains(
                        flag,
                        new History(
                                List.of(),
                                List.of(
                                        List.of(new Timed(new Reply.Done(), List.of(0, 0))),
                                        List.of(new Timed(new Reply.Returned(read), List.of(raisedBefore, 0)))),
                                List.of(new Reply.Returned(readAtLast))));
    }

    @Test
    void scenariosAreEveryChoiceOfCallsOnceAndSomeGetStuck() {
        assertThat(new Generator(flag, List.of(1, 1))
                        .scenarios().stream().map(each -> each + (each.canGetStuck(flag) ? " stuck" : "")))
                .containsExactly(
                        "raise() / raise() : read() stuck", "raise() / read() : read()", "read() / read() : read()");
    }

    @Test
    void resultMatchesOnlyAValueOfItsOwnKind() {
        List<Map.Entry<Object, String>> pairs = List.of(
                Map.entry(1L, "1"),
                Map.entry("1", "\"1\""),
                Map.entry(true, "TRUE"),
                Map.entry("TRUE", "\"TRUE\""),
                Map.entry(Optional.empty(), "Null"),
                Map.entry(Thread.State.NEW, "NEW"),
                Map.entry(List.of(1, 2), "<<1, 2>>"),
                Map.entry(List.of(2, 1), "<<2, 1>>"),
                Map.entry(Set.of(1, 2), "1..2"),
                Map.entry(Set.of(1), "{1}"),
                Map.entry(Map.of("a", 1), "[a |-> 1]"));
        for (Map.Entry<Object, String> java : pairs) {
            for (Map.Entry<Object, String> tla : pairs) {
                assertThat(is(new Reply.Returned(java.getKey()), tla.getValue()))
                        .as("%s and %s", java.getKey(), tla.getValue())
                        .isEqualTo(java.equals(tla));
            }
        }
        assertThatThrownBy(() -> is(new Reply.Returned(1.0), "1")).hasMessageContaining("Double cannot be compared");
    }

    @Test
    void exceptionIsRightOnlyWhereItIsAskedFor() {
        Reply thrown = new Reply.Thrown(new NoSuchElementException());

        assertThat(is(thrown, "[throws |-> \"NoSuchElementException\"]")).isTrue();
        assertThat(is(thrown, "[throws |-> \"RuntimeException\"]")).isFalse();
        assertThat(thrown.is(Optional.empty())).isFalse();
    }

    private static boolean is(Reply reply, String value) {
        return reply.is(Optional.of(Value.parse(value)));
    }
}
