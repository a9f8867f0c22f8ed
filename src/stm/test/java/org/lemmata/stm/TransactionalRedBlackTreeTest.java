package org.lemmata.stm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.harnesses.rbt.Scenarios;
import org.lemmata.harnesses.rbt.Shape;
import org.lemmata.kit.Fields;
import org.lemmata.kit.set.SequentialMap;
import org.lemmata.kit.set.SetPlans;
import org.lemmata.kit.set.StressRun;
import org.lemmata.structures.Contracts;
import org.lemmata.structures.internal.Side;
import org.multiverse.api.StmUtils;
import org.multiverse.api.references.TxnRef;

/** It is held to the wait-free tree's sequential specification, scenarios and validator. */
public class TransactionalRedBlackTreeTest {

    public static final class Clients extends SequentialMap {
        public Clients() {
            super(new TransactionalRedBlackTree<>());
        }

        @Override
        public String contents() {
            return validated(map);
        }
    }

    private static String validated(Map<Integer, Integer> map) {
        Shape shape = new Shape(Fields.read(map, "root"), pointer -> {
            Data data = (Data) ((TxnRef<?>) pointer).atomicGet();
            List<Object> children = data.isLeaf() ? List.of() : List.of(data.child(Side.LEFT), data.child(Side.RIGHT));
            return new Shape.View(data.red(), data.key(), children, data.key() + "=" + data.value(), false);
        });
        return "{" + shape.contents() + "}";
    }

    @TestFactory
    DynamicNode keepsTheContractOfMap() {
        return Contracts.ofMap("map", TransactionalRedBlackTree::new);
    }

    @Test
    void lincheckFindsEveryHistoryLinearizable() {
        StressOptions options = new StressOptions()
                .iterations(0)
                .invocationsPerIteration(2_000)
                .sequentialSpecification(SequentialMap.class);
        SetPlans.ofMap(Clients.class, Scenarios.directed()).scenarios().forEach(options::addCustomScenario);

        options.check(Clients.class);
    }

    @Test
    void updateInsideACallersTransactionDoesNotLoseAnother() {
        Map<Integer, Integer> map = new TransactionalRedBlackTree<>();
        map.putAll(Map.of(10, 1, 20, 1));

        StmUtils.atomic(() -> {
            map.remove(20);
            CompletableFuture.runAsync(() -> map.put(15, 1)).join();
        });

        assertThat(validated(map)).isEqualTo("{10=1, 15=1}");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 256})
    void eachKeysHistoryIsLinearizable(int keys) throws Exception {
        Map<Integer, Integer> map = new TransactionalRedBlackTree<>(StressRun.stallingOrder());

        new StressRun(8, keys, 10_000).check(map);

        assertThat(validated(map)).isEqualTo(map.toString());
    }
}
