package org.lemmata.harnesses.rbt.waitfree;

import static org.lemmata.harnesses.rbt.Projections.fields;
import static org.lemmata.harnesses.rbt.Projections.isTrue;
import static org.lemmata.harnesses.rbt.Projections.javaKey;
import static org.lemmata.harnesses.rbt.Projections.specKey;
import static org.lemmata.kit.Fields.make;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;
import static org.lemmata.kit.Fields.write;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.kit.Fields.Hidden;
import org.lemmata.kit.MachineHarness;
import org.lemmata.kit.set.Operation;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** {@link WaitFreeRedBlackTree} as {@code WaitFreeTree.tla} sees it. */
public final class LockStepWaitFreeTree extends MachineHarness {
    private static final Hidden POINTER = () -> Class.forName("org.lemmata.structures.rbt.waitfree.Pointer");
    private static final Hidden DATA = () -> Class.forName("org.lemmata.structures.rbt.waitfree.Data");
    private static final Hidden VALUE_RECORD = () -> Class.forName("org.lemmata.structures.rbt.waitfree.ValueRecord");

    private static final Class<?> MAP = WaitFreeRedBlackTree.class;

    private final IdentityHashMap<Object, Object> values = new IdentityHashMap<>();
    private Map<Integer, Integer> map = Map.of();
    private List<Object> slots = List.of();

    record Tree(Object root, List<Object> slots) {}

    record Slot(
            @Nullable Object search,
            @Nullable Object modify,
            @Nullable Object update) {}

    record Pointer(@Nullable Object data) {}

    record Search(@Nullable Object found) {}

    record Modify(Object position) {}

    record Request(@Nullable Object before) {}

    record ValueRecord(@Nullable Object gate) {}

    @Override
    public List<String> algorithm() {
        return Stream.of("Tree", "Transaction", "Data", "Search", "ValueRecord")
                .map(name -> MAP.getPackageName() + "." + name)
                .toList();
    }

    /** The specification's processes have their slots from the start. */
    @Override
    public List<String> trusted() {
        return List.of(MAP.getPackageName() + ".Slot");
    }

    /** Not every valid tree can be made by puts, so the nodes are made directly. */
    @Override
    protected Object start(SpecValue initial) {
        SpecValue nodes = initial.get("node");
        SpecValue top = nodes.get(initial.get("top"));
        values.clear();
        map = new WaitFreeRedBlackTree<>(
                Comparator.<Integer>naturalOrder(), top.get("slots").keys().size());
        slots = List.of((Object[]) read(read(map, "tree"), "slots"));
        Object root = read(read(map, "tree"), "root");
        write(root, "data", build(nodes, top.get("root"), read(root, "data")));
        return read(map, "tree");
    }

    private static Object build(SpecValue nodes, SpecValue pointer, Object lastLeaf) {
        SpecValue data = nodes.get(pointer).get("data");
        Integer key = javaKey(data.get("key"));
        if (data.get("record").toString().equals("Null")) {
            Object left = make(POINTER, build(nodes, data.get("left"), lastLeaf));
            Object right = make(POINTER, build(nodes, data.get("right"), lastLeaf));
            return make(DATA, isTrue(data.get("red")), key, Abbreviation.of(key), left, right, null, null, null);
        }
        Object record = make(
                VALUE_RECORD,
                nodes.get(data.get("record")).get("gate").get("value").asInt());
        return key == null ? lastLeaf : make(DATA, false, key, Abbreviation.of(key), null, null, record, null, null);
    }

    /** A slot is taken within the step of the call. Only the process's own is left free for it. */
    @Override
    protected Supplier<?> call(String process, SpecValue after) {
        Operation operation = Operation.calledBy(process, after);
        int value = after.get("script").get(process).get(1).get("id").asInt();
        int index = Integer.parseInt(process) - 1;
        for (int i = 0; i < slots.size(); i++) {
            ((AtomicBoolean) read(slots.get(i), "taken")).set(i != index);
        }
        return () -> operation.applyTo(map, value);
    }

    @Override
    public Record describe(Object node) {
        return switch (node.getClass().getSimpleName()) {
            case "Tree" -> new Tree(read(node, "root"), slots);
            case "Slot" -> new Slot(value(node, "search"), value(node, "modify"), value(node, "update"));
            case "Pointer" -> new Pointer(value(node, "data"));
            case "Search" -> new Search(readOrNull(node, "found"));
            case "Operation" -> new Modify(read(node, "position"));
            case "Request" -> new Request(readOrNull(node, "before"));
            default -> new ValueRecord(value(node, "gate"));
        };
    }

    /** The specification has a value for the final fields of what this field refers to. */
    private @Nullable Object value(Object owner, String field) {
        Object object = readOrNull(owner, field);
        if (object != null && !values.containsKey(object)) {
            values.put(object, finalFields(object));
        }
        return values.get(object);
    }

    private Object finalFields(Object object) {
        return switch (object.getClass().getSimpleName()) {
            case "Search" -> fields("name", object, "key", read(object, "key"));
            case "Operation" ->
                fields("name", object, "key", read(object, "key"), "record", readOrNull(object, "record"));
            case "Request" ->
                fields("name", object, "record", read(object, "record"), "value", readOrNull(object, "value"));
            case "Gate" ->
                fields(
                        "value",
                        read(object, "value"),
                        "before",
                        readOrNull(object, "before"),
                        "request",
                        value(object, "request"),
                        "turn",
                        readInt(object, "turn") + 1);
            default ->
                fields(
                        "red",
                        read(object, "red"),
                        "key",
                        specKey(readOrNull(object, "key")),
                        "left",
                        readOrNull(object, "left"),
                        "right",
                        readOrNull(object, "right"),
                        "record",
                        readOrNull(object, "record"),
                        "op",
                        value(object, "op"),
                        "next",
                        readOrNull(object, "next"));
        };
    }
}
