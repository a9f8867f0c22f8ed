package org.lemmata.benchmarks.memory;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/** The live heap. It is exact under the serial collector with the flags that {@code ./benchmark} gives it. */
final class Heap {
    private Heap() {}

    static long live() {
        // What is only softly held outlives one collection after its last use.
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }

    /** The bytes that only the thing made keeps alive. It is made twice, so that classes are loaded beforehand. */
    static long of(Supplier<Object> maker) {
        var unused = maker.get().getClass();
        long before = live();
        Object made = maker.get();
        try {
            return live() - before;
        } finally {
            Reference.reachabilityFence(made);
            Reference.reachabilityFence(maker);
        }
    }
}
