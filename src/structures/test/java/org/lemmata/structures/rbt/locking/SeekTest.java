package org.lemmata.structures.rbt.locking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;
import org.lemmata.structures.rbt.locking.Seek.Edge;

/** The heavy seek has its own form of the rule for anchors, which must agree with the transactions'. */
class SeekTest {
    private final Random random = new Random(1);
    private final Tree tree = new Tree(new Order(Order.natural()));

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void heavySeekFindsTheDeepestAnchorThatTheRulesAllow(boolean inserts) {
        Set<Integer> lengths = new HashSet<>();
        for (int i = 0; i < 2_000; i++) {
            int leaves = 1 + random.nextInt(16);
            tree.sentinel.left = anyTree(0, leaves);
            for (int key = 0; key < leaves; key++) {
                List<Edge> path = new Seek(tree, key).heavy(inserts);
                assertThat(path).isEqualTo(byTheRules(key, inserts));
                lengths.add(path.size());
            }
        }
        assertThat(lengths).isEqualTo(inserts ? Set.of(1, 2) : Set.of(1, 2, 3));
    }

    /** Of any shape and colours. */
    private Node anyTree(int from, int to) {
        if (to - from == 1) {
            return new Leaf(from);
        }
        int key = random.nextInt(from, to - 1);
        Node left = anyTree(from, key + 1);
        return new Branch(random.nextInt(3) == 0, key, Abbreviation.of(key), left, anyTree(key + 1, to), Branch.FREE);
    }

    private List<Edge> byTheRules(int key, boolean inserts) {
        Window<Node> rules = new Window<>(tree.order, key, inserts) {
            @Override
            protected void read(Part<Node> shut) {
                ((Branch) shut.source()).readInto(shut);
            }
        };
        Edge edge = new Edge(tree.sentinel, Side.LEFT, tree.sentinel.left);
        List<Edge> deepest = List.of(edge);
        while (edge.to() instanceof Branch branch) {
            Part<Node> part = branch.shut();
            List<Side> sides = rules.invariantPath(part);
            if (sides != null) {
                deepest = new ArrayList<>(List.of(edge));
                for (Side side : sides) {
                    deepest.add(below(deepest.get(deepest.size() - 1), side));
                }
            }
            edge = below(edge, rules.side(part));
        }
        return deepest;
    }

    private static Edge below(Edge edge, Side side) {
        Branch branch = (Branch) edge.to();
        return new Edge(branch, side, branch.child(side));
    }
}
