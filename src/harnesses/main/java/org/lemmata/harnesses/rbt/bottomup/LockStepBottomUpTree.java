package org.lemmata.harnesses.rbt.bottomup;

import static org.lemmata.harnesses.rbt.Projections.fields;
import static org.lemmata.harnesses.rbt.Projections.isTrue;
import static org.lemmata.kit.Fields.make;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;
import static org.lemmata.kit.Fields.write;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.kit.Fields.Hidden;
import org.lemmata.kit.MachineHarness;
import org.lemmata.kit.set.Operation;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;

/** {@link BottomUpRedBlackTree} as {@code BottomUpTree.tla} sees it. */
public final class LockStepBottomUpTree extends MachineHarness {
    private static final Hidden DRAFT = () -> Class.forName("org.lemmata.structures.rbt.bottomup.Draft");
    private static final Hidden NODE = () -> Class.forName("org.lemmata.structures.rbt.bottomup.Node");

    /** Claims and details never change, so each is described once. */
    private final IdentityHashMap<Object, Object> values = new IdentityHashMap<>();

    private Set<Integer> set = Set.of();

    record OfTree(Object clock, Object root) {}

    record OfEdge(@Nullable Object up, @Nullable Object down) {}

    record OfNode(
            Object key,
            Object red,
            Object above,
            @Nullable Object left,
            @Nullable Object right,
            @Nullable Object operation,
            @Nullable Object leftWas,
            @Nullable Object rightWas) {}

    record OfOperation(Object key, Object priority, Object action, boolean rebalances, Object details) {}

    @Override
    public List<String> algorithm() {
        return Stream.of("Tree", "NodeLocks", "Node", "Edge", "Subtree", "Operation")
                .map(name -> BottomUpRedBlackTree.class.getPackageName() + "." + name)
                .toList();
    }

    /** Not every valid tree can be made by adds, so the nodes are made directly. */
    @Override
    protected Object start(SpecValue initial) {
        values.clear();
        set = new BottomUpRedBlackTree<>();
        SpecValue nodes = initial.get("node");
        Object root = read(read(set, "tree"), "root");
        if (!nodes.get("^").get("down").asText().equals("Null")) {
            Function<Object, @Nullable Object> unclaimed = node -> null;
            write(root, "down", make(NODE, draft(nodes, "^"), root, List.of(), unclaimed));
        }
        return read(set, "tree");
    }

    private static @Nullable Object draft(SpecValue nodes, String edge) {
        if (edge.equals("Null")) {
            return null;
        }
        SpecValue node = nodes.get(nodes.get(edge).get("down"));
        return make(
                DRAFT,
                node.get("key").asInt(),
                isTrue(node.get("red")),
                draft(nodes, node.get("left").asText()),
                draft(nodes, node.get("right").asText()));
    }

    @Override
    protected Supplier<?> call(String process, SpecValue after) {
        Operation operation = Operation.calledBy(process, after);
        return () -> operation.applyTo(set);
    }

    @Override
    public Record describe(Object object) {
        return switch (object.getClass().getSimpleName()) {
            case "Tree" -> new OfTree(((AtomicLong) read(object, "clock")).get(), read(object, "root"));
            case "Edge" -> new OfEdge(readOrNull(object, "up"), readOrNull(object, "down"));
            case "Node" ->
                new OfNode(
                        read(object, "key"),
                        read(object, "red"),
                        read(object, "above"),
                        readOrNull(object, "left"),
                        readOrNull(object, "right"),
                        claim(readOrNull(object, "operation")),
                        readOrNull(object, "leftWas"),
                        readOrNull(object, "rightWas"));
            default ->
                new OfOperation(
                        read(object, "key"),
                        read(object, "priority"),
                        read(object, "action"),
                        readOrNull(object, "side") == null,
                        values.computeIfAbsent(read(object, "details"), LockStepBottomUpTree::details));
        };
    }

    private @Nullable Object claim(@Nullable Object claim) {
        return claim == null
                ? null
                : values.computeIfAbsent(
                        claim, key -> fields("op", read(claim, "op"), "mark", word(read(claim, "mark"))));
    }

    private static Object details(Object details) {
        return switch (details.getClass().getSimpleName()) {
            case "Overridden" ->
                fields("status", "overridden", "by", read(details, "by"), "delta", read(details, "delta"));
            case "Locked" ->
                fields(
                        "status",
                        "locked",
                        "swap",
                        fields(
                                "old", read(details, "old"),
                                "new", read(details, "fresh"),
                                "keepers", List.copyOf((List<?>) read(details, "keepers")),
                                "next", readOrNull(details, "next")));
            default -> fields("status", word(details));
        };
    }

    private static String word(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace("_r", "R");
    }
}
