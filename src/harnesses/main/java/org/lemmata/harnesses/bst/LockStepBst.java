package org.lemmata.harnesses.bst;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.kit.MachineHarness;
import org.lemmata.kit.set.Operation;
import org.lemmata.structures.bst.LockFreeBst;

/** {@link LockFreeBst} as {@code LockFreeBst.tla} sees it. */
public final class LockStepBst extends MachineHarness {
    private static final int TOP = 96;

    /** The specification's name for each {@code Link.Kind}: ThFg for TH_FG. */
    private static final Map<String, String> KINDS = Stream.of(
                    "Ut", "Th", "Fg", "ThFg", "Mk", "ThMk", "Tg", "ThTg", "MkFinal", "ThMkFinal")
            .collect(toMap(name -> name.replaceAll("(?<=.)[A-Z]", "_$0").toUpperCase(Locale.ROOT), name -> name));

    private final IdentityHashMap<Object, Watch[]> watches = new IdentityHashMap<>();
    private Set<Integer> set = Set.of();

    record Node(
            @Nullable Map<String, Object> left,
            @Nullable Map<String, Object> right,
            @Nullable Map<String, Object> back,
            @Nullable Object pre) {}

    /** Counts the link objects that a field has held, as the specification's serials do. It looks after every step. */
    private static final class Watch {
        private @Nullable Object last;
        private @Nullable Map<String, Object> described;
        private int serial;

        @Nullable
        Map<String, Object> see(@Nullable Object link) {
            if (link != null && !link.equals(last)) {
                last = link;
                String kind = requireNonNull(KINDS.get(read(link, "kind").toString()));
                described = Map.of("to", read(link, "to"), "kind", kind, "serial", serial++);
            }
            return described;
        }
    }

    @Override
    public List<String> algorithm() {
        return Stream.of("LockFreeBst", "Search", "Removal")
                .map(name -> "org.lemmata.structures.bst." + name)
                .toList();
    }

    @Override
    protected Object start(SpecValue initial) {
        watches.clear();

        set = new LockFreeBst<>();
        addChildren(initial.get("node"), TOP);
        return read(set, "root");
    }

    private void addChildren(SpecValue nodes, int parent) {
        for (String side : List.of("left", "right")) {
            SpecValue link = nodes.get(parent).get(side);
            if (link.get("kind").toString().equals("\"Ut\"")) {
                set.add(link.get("to").asInt());
                addChildren(nodes, link.get("to").asInt());
            }
        }
    }

    @Override
    protected Supplier<Boolean> call(String process, SpecValue after) {
        Operation operation = Operation.calledBy(process, after);
        return () -> operation.applyTo(set);
    }

    @Override
    public Record describe(Object node) {
        Watch[] links = watches.computeIfAbsent(node, key -> new Watch[] {new Watch(), new Watch(), new Watch()});
        return new Node(
                links[0].see(readOrNull(node, "left")),
                links[1].see(readOrNull(node, "right")),
                links[2].see(readOrNull(node, "back")),
                readOrNull(node, "pre"));
    }
}
