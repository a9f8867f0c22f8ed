package org.lemmata.harnesses.rbt;

import static org.lemmata.harnesses.rbt.Projections.fields;
import static org.lemmata.harnesses.rbt.Projections.isTrue;
import static org.lemmata.harnesses.rbt.Projections.javaKey;
import static org.lemmata.harnesses.rbt.Projections.specKey;
import static org.lemmata.structures.internal.Side.LEFT;
import static org.lemmata.structures.internal.Side.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Window;

/** {@link Window} as {@code WindowAxiom.tla} sees it. It works on the specification's own tree. */
public final class LockStepWindow implements LockStepHarness {
    private Object result = List.of();

    record Shared(Object result) {}

    @Override
    public List<String> algorithm() {
        return List.of(Window.class.getName());
    }

    @Override
    public String heap() {
        return "node";
    }

    @Override
    public void reset(SpecValue initial) {
        result = List.of();
    }

    @Override
    public Runnable operation(String process, SpecValue after) {
        int key = after.get("op").get("key").asInt();
        SpecValue anchor = after.get("tree");
        while (name(anchor) != after.get("anchor").asInt()) {
            anchor = anchor.get(key <= anchor.get("key").asInt() ? "left" : "right");
        }
        Part<SpecValue> shut = shut(anchor);
        return () -> result = transact(shut, key, isTrue(after.get("op").get("inserts")));
    }

    private static Object transact(Part<SpecValue> anchor, int key, boolean inserts) {
        List<Integer> opened = new ArrayList<>();
        Window<SpecValue> rules = new Window<>(new Order(Order.natural()), key, inserts) {
            @Override
            protected void read(Part<SpecValue> shut) {
                SpecValue node = shut.source();
                opened.add(name(node));
                if (shut.isLeaf()) {
                    shut.openLeaf(javaKey(node.get("key")));
                } else {
                    Integer branchKey = node.get("key").asInt();
                    shut.openBranch(
                            branchKey, Abbreviation.of(branchKey), shut(node.get("left")), shut(node.get("right")));
                }
            }
        };
        Object window = printed(rules.transform(anchor));
        Part<SpecValue> next = rules.next();
        @Nullable Integer leaf = next == null ? name(rules.leaf().source()) : null;
        return fields(
                "window",
                window,
                "opened",
                opened,
                "next",
                next == null ? null : next.branchKey(),
                "leaf",
                leaf,
                "changed",
                rules.changed());
    }

    private static Part<SpecValue> shut(SpecValue node) {
        return Part.shut(node, isTrue(node.get("red")), isTrue(node.get("leaf")));
    }

    private static int name(SpecValue node) {
        return node.get("name").asInt();
    }

    private static List<Object> printed(Part<SpecValue> part) {
        if (!part.isOpen()) {
            return List.of(part.isRed(), name(part.source()));
        }
        return part.isLeaf()
                ? List.of(specKey(part.leafKey()))
                : List.of(part.isRed(), part.branchKey(), printed(part.child(LEFT)), printed(part.child(RIGHT)));
    }

    @Override
    public Record project() {
        return new Shared(result);
    }

    @Override
    public Record describe(Object node) {
        throw new UnsupportedOperationException("The result has no nodes");
    }
}
