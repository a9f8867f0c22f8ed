package org.lemmata.harnesses.gme;

import static java.util.stream.Collectors.toUnmodifiableSet;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.structures.gme.GroupLock;

/** The Java lock as {@code GroupLock.tla} sees it. Processes and locks are numbered from 1. */
public class LockStepGroupLock implements LockStepHarness {
    private static final List<String> FLAGS = List.of("leaderless", "conflict", "vacant", "retired");
    private static final List<Set<String>> STATES = IntStream.range(0, 1 << FLAGS.size())
            .mapToObj(bits -> FLAGS.stream()
                    .filter(flag -> (bits >> FLAGS.indexOf(flag) & 1) != 0)
                    .collect(toUnmodifiableSet()))
            .toList();

    private List<GroupLock> locks = List.of();
    private final Map<List<Integer>, GroupLock.Hold> holds = new HashMap<>();

    /** Each process's outstanding request on each lock, and the lock that it is entering or leaving. */
    final List<List<@Nullable String>> wants = new ArrayList<>();

    final List<@Nullable Integer> atLock = new ArrayList<>();

    private record Shared(
            List<Object> head,
            List<@Nullable Object> announce,
            List<List<@Nullable String>> wants,
            List<@Nullable Integer> lock) {}

    private record Node(
            int owner,
            int instance,
            @Nullable Object session,
            Set<String> state,
            int size,
            int number,
            @Nullable Object prev,
            @Nullable Object next) {}

    @Override
    public List<String> algorithm() {
        return classes("StarvationFreeGroupLock", "Node", "FreshNode");
    }

    /** The specification's processes have their numbers from the start, and ask whenever they like. */
    @Override
    public List<String> trusted() {
        return classes("Slots", "Pace");
    }

    static List<String> classes(String... names) {
        return Stream.of(names).map("org.lemmata.structures.gme."::concat).toList();
    }

    Supplier<GroupLock> family(int processes) {
        return GroupLock.family(processes);
    }

    @Override
    public String heap() {
        return "node";
    }

    @Override
    public void reset(SpecValue initial) {
        Supplier<GroupLock> family = family(initial.get("pc").keys().size());
        locks = Stream.generate(family).limit(initial.get("head").keys().size()).toList();
        holds.clear();
        wants.clear();
        atLock.clear();
        for (int process = 0; process < initial.get("pc").keys().size(); process++) {
            wants.add(new ArrayList<>(Collections.nCopies(locks.size(), null)));
            atLock.add(null);
        }
    }

    @Override
    public Runnable operation(String process, SpecValue after) {
        int me = Integer.parseInt(process);
        int lock = after.get("lock").get(me).asInt();
        GroupLock.Hold held = holds.remove(List.of(me, lock));
        List<@Nullable String> own = wants.get(me - 1);
        atLock.set(me - 1, lock);
        if (held != null) {
            return () -> {
                held.close();
                own.set(lock - 1, null);
                atLock.set(me - 1, null);
            };
        }
        // A thread's first slot is the next in turn, and we need it to be its process's.
        ((AtomicInteger) read(read(shared("family"), "slots"), "newcomers")).set(me - 1);
        String session = after.get("wants").get(me).get(lock).toString();
        GroupLock chosen = locks.get(lock - 1);
        own.set(lock - 1, session);
        return () -> {
            holds.put(List.of(me, lock), chosen.enter(session));
            atLock.set(me - 1, null);
        };
    }

    @Override
    public Record project() {
        return new Shared(heads(), announced(), wants, atLock);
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
                readOrNull(node, "next"));
    }

    final List<Object> heads() {
        return locks.stream().map(lock -> read(lock, "head")).toList();
    }

    final List<@Nullable Object> announced() {
        return cells(read(shared("family"), "announce"), 1);
    }

    /** 0 if the node has never had one. */
    final int instance(Object node) {
        return readOrNull(node, "instance") instanceof GroupLock lock ? locks.indexOf(lock) + 1 : 0;
    }

    /** A field that is the same in all the locks. */
    final Object shared(String field) {
        return read(locks.get(0), field);
    }

    static Set<String> state(Object node) {
        return STATES.get(readInt(node, "state"));
    }

    static List<@Nullable Object> cells(Object atomicArray, int first) {
        AtomicReferenceArray<?> array = (AtomicReferenceArray<?>) atomicArray;
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = first; i < array.length(); i++) {
            cells.add(array.get(i));
        }
        return cells;
    }
}
