package org.lemmata.structures;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** guava-testlib's suites for a set or a map that refuses null and iterates in ascending order. */
public final class Contracts {
    private Contracts() {}

    public static DynamicNode ofSet(String name, Supplier<Set<String>> empty) {
        return ofSet(name, empty, CollectionFeature.GENERAL_PURPOSE);
    }

    public static DynamicNode ofSet(String name, Supplier<Set<String>> empty, CollectionFeature changes) {
        return adapt(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        Set<String> set = empty.get();
                        Collections.addAll(set, elements);
                        return set;
                    }

                    @Override
                    public List<String> order(List<String> insertionOrder) {
                        return insertionOrder.stream().sorted().toList();
                    }
                })
                .named(name)
                .withFeatures(CollectionSize.ANY, changes, CollectionFeature.KNOWN_ORDER)
                .createTestSuite());
    }

    public static DynamicNode ofMap(String name, Supplier<Map<String, String>> empty) {
        return adapt(MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        Map<String, String> map = empty.get();
                        Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                        return map;
                    }

                    @Override
                    public List<Map.Entry<String, String>> order(List<Map.Entry<String, String>> insertionOrder) {
                        return insertionOrder.stream()
                                .sorted(Map.Entry.comparingByKey())
                                .toList();
                    }
                })
                .named(name)
                .withFeatures(
                        CollectionSize.ANY,
                        MapFeature.GENERAL_PURPOSE,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
                .createTestSuite());
    }

    private static DynamicNode adapt(Test test) {
        return test instanceof TestSuite suite
                ? DynamicContainer.dynamicContainer(
                        suite.getName(),
                        Collections.list(suite.tests()).stream().map(Contracts::adapt))
                : DynamicTest.dynamicTest(test.toString(), ((TestCase) test)::runBare);
    }
}
