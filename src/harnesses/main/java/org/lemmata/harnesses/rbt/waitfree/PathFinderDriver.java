package org.lemmata.harnesses.rbt.waitfree;

import java.util.Comparator;
import java.util.Map;
import org.lemmata.kit.set.KeyHistory;
import org.lemmata.kit.set.Operation;
import org.lemmata.kit.set.Operation.Kind;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/**
 * What Java PathFinder runs. The map starts with the key 10, and each argument is one thread's operation on that key,
 * such as {@code R10}. Their results, and a last look at the key, must be those of some order.
 */
public final class PathFinderDriver extends Thread {
    private static final int KEY = 10;

    private final Map<Integer, Integer> map;
    private final Operation operation;
    private final int value;
    private int result;

    private PathFinderDriver(Map<Integer, Integer> map, Operation operation, int value) {
        this.map = map;
        this.operation = operation;
        this.value = value;
    }

    public static void main(String[] arguments) throws InterruptedException {
        Map<Integer, Integer> map = new WaitFreeRedBlackTree<>(Comparator.<Integer>naturalOrder(), arguments.length);
        // Classes are loaded now, and not in every interleaving.
        map.put(KEY, KEY);
        map.remove(KEY);
        map.put(KEY, KEY);
        PathFinderDriver[] threads = new PathFinderDriver[arguments.length];
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new PathFinderDriver(map, Operation.parse(arguments[i]), i + 1);
        }
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        KeyHistory history = new KeyHistory(threads.length, KEY);
        for (int i = 0; i < threads.length; i++) {
            history.call(i, threads[i].operation.kind(), threads[i].value, threads[i].result);
        }
        for (int i = 0; i < threads.length; i++) {
            history.returns(i, threads[i].result != 0);
        }
        int last = new Operation(Kind.CONTAINS, KEY).applyTo(map, 0);
        history.call(0, Kind.CONTAINS, 0, last);
        if (!history.returns(0, last != 0)) {
            throw new AssertionError("The history is not linearizable");
        }
    }

    @Override
    public void run() {
        result = operation.applyTo(map, value);
    }
}
