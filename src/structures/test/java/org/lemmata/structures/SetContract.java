package org.lemmata.structures;

import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** guava-testlib's suite for a set that refuses null and iterates in ascending order. */
public final class SetContract {
    private SetContract() {}

    public static DynamicNode of(String name, Supplier<Set<String>> empty) {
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
                .withFeatures(CollectionSize.ANY, CollectionFeature.GENERAL_PURPOSE, CollectionFeature.KNOWN_ORDER)
                .createTestSuite());
    }

    private static DynamicNode adapt(Test test) {
        return test instanceof TestSuite suite
                ? DynamicContainer.dynamicContainer(
                        suite.getName(),
                        Collections.list(suite.tests()).stream().map(SetContract::adapt))
                : DynamicTest.dynamicTest(test.toString(), ((TestCase) test)::runBare);
    }
}
