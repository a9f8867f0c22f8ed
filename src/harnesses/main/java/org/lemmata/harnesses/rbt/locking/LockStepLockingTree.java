package org.lemmata.harnesses.rbt.locking;

import static org.lemmata.harnesses.rbt.Projections.fields;
import static org.lemmata.harnesses.rbt.Projections.isTrue;
import static org.lemmata.harnesses.rbt.Projections.javaKey;
import static org.lemmata.harnesses.rbt.Projections.specKey;
import static org.lemmata.kit.Fields.make;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readInt;
import static org.lemmata.kit.Fields.readOrNull;
import static org.lemmata.kit.Fields.write;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.kit.Fields.Hidden;
import org.lemmata.kit.MachineHarness;
import org.lemmata.kit.set.Operation;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** {@link LockingRedBlackTree} as {@code LockingTree.tla} sees it. */
public final class LockStepLockingTree extends MachineHarness {
    private static final Hidden LEAF = () -> Class.forName("org.lemmata.structures.rbt.locking.Leaf");
    private static final Hidden BRANCH = () -> Class.forName("org.lemmata.structures.rbt.locking.Branch");

    private static final int SENTINEL = 0;

    private final IdentityHashMap<Object, Object> links = new IdentityHashMap<>();
    private Set<Integer> set = Set.of();

    record Tree(int clock, Object sentinel) {}

    record Branch(@Nullable Object left, @Nullable Object right, int scm) {}

    record Leaf(Object key, int stamp) {}

    @Override
    public List<String> algorithm() {
        return Stream.of("Tree", "Branch", "Seek", "Sighting", "Transaction")
                .map(name -> LockingRedBlackTree.class.getPackageName() + "." + name)
                .toList();
    }

    /** Not every valid tree can be made by adds, so the nodes are made directly. */
    @Override
    protected Object start(SpecValue initial) {
        links.clear();
        set = new LockingRedBlackTree<>();
        SpecValue nodes = initial.get("node");
        write(
                read(read(set, "tree"), "sentinel"),
                "left",
                build(nodes, nodes.get(SENTINEL).get("left")));
        return read(set, "tree");
    }

    private static Object build(SpecValue nodes, SpecValue link) {
        SpecValue node = nodes.get(link.get("name"));
        return isTrue(link.get("leaf"))
                ? make(LEAF, javaKey(node.get("key")))
                : make(
                        BRANCH,
                        isTrue(link.get("red")),
                        link.get("data").asInt(),
                        Abbreviation.of(link.get("data").asInt()),
                        build(nodes, node.get("left")),
                        build(nodes, node.get("right")),
                        0);
    }

    @Override
    protected Supplier<?> call(String process, SpecValue after) {
        Operation operation = Operation.calledBy(process, after);
        return () -> operation.applyTo(set);
    }

    @Override
    public Record describe(Object node) {
        if (Shapes.isLeaf(node)) {
            return new Leaf(specKey(readOrNull(node, "key")), ((Long) read(node, "stamp")).intValue());
        }
        return node.equals(read(set, "tree"))
                ? new Tree(((Long) read(node, "clock")).intValue(), read(node, "sentinel"))
                : new Branch(link(readOrNull(node, "left")), link(readOrNull(node, "right")), readInt(node, "scm"));
    }

    private @Nullable Object link(@Nullable Object node) {
        return node == null ? null : links.computeIfAbsent(node, LockStepLockingTree::linkTo);
    }

    /** It has only final fields of the node. */
    private static Object linkTo(Object node) {
        boolean leaf = Shapes.isLeaf(node);
        return fields(
                "open",
                false,
                "name",
                node,
                "red",
                !leaf && (boolean) read(node, "red"),
                "leaf",
                leaf,
                "data",
                leaf ? null : read(node, "key"));
    }
}
