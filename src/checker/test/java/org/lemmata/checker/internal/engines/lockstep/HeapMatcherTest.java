package org.lemmata.checker.internal.engines.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

/** What the matcher remembers of a node must not hide a change that the specification did not make. */
class HeapMatcherTest {
    private final Harness harness = new Harness();
    private Graph graph;
    private HeapMatcher matcher;

    private record Key(int value) {}

    private record Shared(Object top) {}

    private record Fields(Set<String> flags, Object next, Object box) {}

    @BeforeEach
    void matchOnce(@TempDir Path folder) throws IOException {
        try (GraphWriter writer = new GraphWriter(folder.resolve("graph"))) {
            writer.behaviour(List.of(
                    Value.parseState("/\\ top = 1 /\\ node = <<[flags |-> {}, next |-> 1, box |-> [flags |-> {}]]>>")));
        }
        graph = new Graph(folder.resolve("graph"));
        matcher = new HeapMatcher(graph, harness, new Compared(graph, harness.heap()));
        matcher.compare(0);
    }

    @Test
    void setThatChangesInPlaceIsAMismatch() {
        harness.flags.add("marked");

        assertThatThrownBy(() -> matcher.compare(0)).hasMessageContaining("node[1].flags is {}");
    }

    @Test
    void setThatChangesInsideAnUnmodifiableMapIsAMismatch() {
        harness.boxed.add("marked");

        assertThatThrownBy(() -> matcher.compare(0)).hasMessageContaining("node[1].box is");
    }

    @Test
    void nodeThatOnlyEqualsTheRightOneIsAMismatch() {
        harness.next = new Key(0);

        assertThatThrownBy(() -> matcher.compare(0)).hasMessageContaining("a new node");
    }

    @Test
    void fieldsThatAreNotDescribedAreNamedAndNoneAtAllIsRefused() {
        record Nothing() {}
        record Link(Object next) {}
        Set<Value> fields = Set.of(new Value.Atom("\"next\""), new Value.Atom("\"flags\""));
        Compared compared = new Compared(graph, "node");
        compared.projected(Shape.of(Shared.class));
        assertThat(compared.leftOut()).containsExactly("node");

        compared.described(Shape.of(Link.class), fields);
        assertThat(compared.leftOut()).containsExactly("node.flags");

        Compared empty = new Compared(graph, "node");
        empty.described(Shape.of(Nothing.class), fields);
        assertThatThrownBy(empty::refuseEmptyNodes).hasMessageContaining("compares nothing of its nodes");
    }

    private static final class Harness implements LockStepHarness {
        final Object top = new Key(0);
        final Set<String> flags = new HashSet<>();
        final Set<String> boxed = new HashSet<>();
        final Object box = Map.of("flags", boxed);
        Object next = top;

        @Override
        public List<String> algorithm() {
            return List.of();
        }

        @Override
        public String heap() {
            return "node";
        }

        @Override
        public void reset(SpecValue initial) {}

        @Override
        public Runnable operation(String process, SpecValue after) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Record project() {
            return new Shared(top);
        }

        @Override
        public Record describe(Object node) {
            return new Fields(flags, next, box);
        }
    }
}
