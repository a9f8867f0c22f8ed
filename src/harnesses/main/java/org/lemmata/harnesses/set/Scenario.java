package org.lemmata.harnesses.set;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.lemmata.harnesses.set.Operation.Kind;

/**
 * A small test of a set, as in {@code SetScenarios.tla}.
 *
 * @param tree the keys to start with, in the order of their insertion
 * @param scripts the operations of each thread
 */
public record Scenario(List<Integer> tree, List<List<Operation>> scripts) {

    /** Reads {@code 20 10 : R20 / R20 C20}. */
    public static Scenario parse(String text) {
        String[] halves = text.split(":", 2);
        return new Scenario(
                words(halves[0]).map(Integer::valueOf).toList(),
                Stream.of(halves[1].split("/", -1))
                        .map(script -> words(script).map(Operation::parse).toList())
                        .toList());
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    /** Each shape of up to so many keys with each two operations, but for the order of threads and the size of keys. */
    public static Stream<Scenario> pairsOnEveryShape(int mostKeys) {
        return IntStream.rangeClosed(0, mostKeys)
                .boxed()
                .flatMap(size -> shapes(1, size).flatMap(tree -> pairs(size).map(pair -> new Scenario(tree, pair))));
    }

    /** Each two operations on the tree that these keys make. They must be 10, 20, ... in some order. */
    public static Stream<Scenario> pairsOn(Integer... tree) {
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

    /** How many of its operations remove a key that it starts with. */
    public long removals() {
        return scripts.stream()
                .flatMap(List::stream)
                .filter(operation -> operation.kind() == Kind.REMOVE && tree.contains(operation.key()))
                .count();
    }

    /** Whether each of its operations would change the keys that it starts with. */
    public boolean onlyUpdates() {
        return scripts.stream()
                .flatMap(List::stream)
                .allMatch(call -> call.kind() == (tree.contains(call.key()) ? Kind.REMOVE : Kind.ADD));
    }

    /**
     * For a class with the methods of {@link SequentialSet} or {@link SequentialMap}. Each call that takes a value gets
     * a new one. It ends by comparing their contents.
     */
    public ExecutionScenario forLincheck(Class<?> clients) {
        AtomicInteger values = new AtomicInteger();
        return new ExecutionScenario(
                // Lincheck can fail to print a trace whose first thread has only an initial part.
                tree.isEmpty() ? List.of() : List.of(actor(clients, "fill", tree)),
                scripts.stream()
                        .map(script -> script.stream()
                                .map(call -> actor(
                                        clients,
                                        call.kind().name().toLowerCase(Locale.ROOT),
                                        call.key(),
                                        values.incrementAndGet()))
                                .toList())
                        .toList(),
                List.of(actor(clients, "contents")),
                null);
    }

    /** Lincheck is to look neither inside these classes nor at the filling. It can skip only calls within an operation. */
    public static ModelCheckingOptions options(Class<?>... unseen) {
        return new ModelCheckingOptions()
                .minimizeFailedScenario(false)
                .addGuarantee(forClasses(name -> name.startsWith("org.lemmata.harnesses."))
                        .methods("addEach")
                        .ignore())
                .addGuarantee(forClasses(Stream.of(unseen).map(Class::getName).toArray(String[]::new))
                        .allMethods()
                        .ignore());
    }

    private static Actor actor(Class<?> clients, String name, Object... arguments) {
        Method method = Stream.of(clients.getMethods())
                .filter(found -> found.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return new Actor(method, List.of(arguments).subList(0, method.getParameterCount()), false, false);
    }
}
