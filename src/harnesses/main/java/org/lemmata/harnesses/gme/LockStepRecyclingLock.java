package org.lemmata.harnesses.gme;

import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.gme.GroupLock;

/** The lock that reuses nodes, as {@code RecyclingLock.tla} sees it. The pools are compared too, though they are private. */
public class LockStepRecyclingLock extends LockStepGroupLock {
    private static final List<String> CONDITIONS = List.of("safe", "unsafe", "unknown");

    private record Shared(
            List<Object> head,
            List<@Nullable Object> announce,
            List<List<@Nullable String>> wants,
            List<@Nullable Integer> lock,
            List<List<@Nullable Object>> hazard,
            List<@Nullable Object> ready,
            List<List<Object>> active,
            List<List<Object>> passive,
            List<Integer> marker,
            List<Integer> unit) {}

    private record Node(
            int owner,
            int instance,
            @Nullable Object session,
            Set<String> state,
            int size,
            int number,
            @Nullable Object prev,
            @Nullable Object next,
            String condition) {}

    @Override
    public List<String> algorithm() {
        return classes("StarvationFreeGroupLock", "RecyclingGroupLock", "Pools", "Node", "PooledNode");
    }

    @Override
    Supplier<GroupLock> family(int processes) {
        return GroupLock.recyclingFamily(processes);
    }

    List<@Nullable Object> ready() {
        return Collections.nCopies(pools().length, null);
    }

    @Override
    public Record project() {
        List<@Nullable Object> hazards = cells(read(pools()[0], "hazards"), 0);
        return new Shared(
                heads(),
                announced(),
                wants,
                atLock,
                IntStream.range(0, pools().length)
                        .mapToObj(i -> hazards.subList(2 * i, 2 * i + 2))
                        .toList(),
                ready(),
                each(pools -> List.of((Object[]) read(pools, "active"))),
                each(pools -> List.of((Object[]) read(pools, "passive"))),
                each(pools -> readInt(pools, "marker") + 1),
                each(pools -> readInt(pools, "unit")));
    }

    @Override
    public Record describe(Object node) {
        return new Node(
                readInt(node, "owner"),
                instance(node),
                readOrNull(node, "session"),
                state(node),
                readInt(node, "size"),
                readInt(node, "number"),
                readOrNull(node, "prev"),
                readOrNull(node, "next"),
                CONDITIONS.get(readInt(node, "condition")));
    }

    private Object[] pools() {
        return (Object[]) shared("pools");
    }

    private <T> List<T> each(Function<Object, T> ofPools) {
        return Stream.of(pools()).map(ofPools).toList();
    }
}
