package org.lemmata.kit.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.kit.set.Operation.Kind;

/** Families of small tests of an ordered set, as in {@code SetScenarios.tla}. A set of n keys holds 10, 20, ... */
public final class SetScenarios {
    private SetScenarios() {}

    /** Each shape of up to so many keys with each two operations, but for the order of threads and the size of keys. */
    public static Stream<Scenario> pairsOnEveryShape(int mostKeys) {
        return IntStream.rangeClosed(0, mostKeys)
                .boxed()
                .flatMap(size -> shapes(1, size).flatMap(tree -> pairs(size).map(pair -> new Scenario(tree, pair))));
    }

    /** Each two operations on the tree that these keys make. They must be 10, 20, ... in some order. */
    public static Stream<Scenario> pairsOn(Integer... tree) {
        if (!Stream.of(tree)
                .sorted()
                .toList()
                .equals(IntStream.rangeClosed(1, tree.length)
                        .mapToObj(i -> 10 * i)
                        .toList())) {
            throw new IllegalArgumentException("The keys must be 10, 20, ... in some order, not " + List.of(tree));
        }
        return pairs(tree.length).map(pair -> new Scenario(List.of(tree), pair));
    }

    private static Stream<List<Integer>> shapes(int low, int high) {
        if (low > high) {
            return Stream.of(List.of());
        }
        return IntStream.rangeClosed(low, high)
                .boxed()
                .flatMap(top -> shapes(low, top - 1)
                        .flatMap(left -> shapes(top + 1, high)
                                .map(right -> Stream.of(List.of(10 * top), left, right)
                                        .flatMap(List::stream)
                                        .toList())));
    }

    /** A key such as 14 is named only beside 12. */
    private static Stream<List<List<Operation>>> pairs(int size) {
        List<Operation> all = IntStream.rangeClosed(1, 10 * size + 4)
                .filter(key -> key % 10 <= 4 && key % 2 == 0)
                .boxed()
                .flatMap(key -> Stream.of(Kind.values()).map(kind -> new Operation(kind, key)))
                .toList();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).key() % 10 != 4)
                .boxed()
                .flatMap(i -> all.stream()
                        .skip(i)
                        .filter(other -> other.key() % 10 != 4
                                || other.key() == all.get(i).key() + 2)
                        .map(other -> List.of(List.of(all.get(i)), List.of(other))));
    }

    /** An endless supply. Each starts with all the keys, in a random order, and half of its operations are removals. */
    public static Stream<Scenario> random(long seed, int keys, int threads, int operations) {
        Random random = new Random(seed);
        List<Kind> kinds = List.of(Kind.ADD, Kind.CONTAINS, Kind.REMOVE, Kind.REMOVE);
        return Stream.generate(() -> {
            List<Integer> tree = new ArrayList<>(
                    IntStream.rangeClosed(1, keys).mapToObj(i -> 10 * i).toList());
            Collections.shuffle(tree, random);
            List<List<Operation>> scripts = Stream.generate(() -> Stream.generate(() -> new Operation(
                                    kinds.get(random.nextInt(kinds.size())), tree.get(random.nextInt(keys))))
                            .limit(operations)
                            .toList())
                    .limit(threads)
                    .toList();
            return new Scenario(tree, scripts);
        });
    }
}
