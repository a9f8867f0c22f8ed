package org.lemmata.harnesses.queue;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.structures.internal.Backoff;

/**
 * Lincheck's checks of the queues. A scenario is a word for each thread, in which o is an offer, p a poll and f a flush. Each
 * ends by draining the queue.
 */
public final class LincheckPlans {
    private static final int INTERLEAVINGS = 150;
    private static final List<String> RING = List.of("oooo ppp");
    private static final List<String> BATCHES = List.of("ooooooo pppp", "ofoofo pppp");
    private static final List<String> MANY = List.of("op op", "oo pp o");

    private LincheckPlans() {}

    static LincheckPlan lamport() {
        return plan(Clients.Lamport.class, SequentialQueue.class, RING, false);
    }

    static LincheckPlan fastForward() {
        return plan(Clients.FastForward.class, SequentialQueue.class, RING, false);
    }

    static LincheckPlan halves() {
        return plan(Clients.Halves.class, SequentialQueue.InHalves.class, BATCHES, false);
    }

    static LincheckPlan ring() {
        return plan(Clients.Ring.class, SequentialQueue.InBatches.class, BATCHES, false);
    }

    static LincheckPlan michaelScott() {
        return plan(Clients.MichaelScott.class, SequentialQueue.Unbounded.class, MANY, false);
    }

    static LincheckPlan tsigasZhang() {
        return plan(Clients.TsigasZhang.class, SequentialQueue.class, MANY, false);
    }

    static LincheckPlan oneSpin() {
        return plan(Clients.OneSpin.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan twoSpin() {
        return plan(Clients.TwoSpin.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan oneBakery() {
        return plan(Clients.OneBakery.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan twoBakery() {
        return plan(Clients.TwoBakery.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    private static LincheckPlan plan(Class<?> clients, Class<?> specification, List<String> scenarios, boolean blocks) {
        return new LincheckPlan(
                clients,
                specification,
                scenarios.stream().map(LincheckPlans::scenario).toList(),
                INTERLEAVINGS,
                new ModelCheckingOptions()
                        .minimizeFailedScenario(false)
                        .checkObstructionFreedom(!blocks)
                        .addGuarantee(
                                forClasses(Backoff.class.getName()).allMethods().ignore()));
    }

    private static ExecutionScenario scenario(String words) {
        AtomicInteger items = new AtomicInteger();
        return new ExecutionScenario(
                List.of(),
                Stream.of(words.split(" ", -1)).map(word -> actors(word, items)).toList(),
                actors("ppfppp", items),
                null);
    }

    private static List<Actor> actors(String word, AtomicInteger items) {
        return word.chars()
                .mapToObj(letter -> {
                    Method method = Stream.of(Clients.class.getDeclaredMethods())
                            .filter(found -> found.getName().charAt(0) == letter)
                            .findFirst()
                            .orElseThrow();
                    return new Actor(
                            method, letter == 'o' ? List.of(items.incrementAndGet()) : List.of(), false, false);
                })
                .toList();
    }
}
