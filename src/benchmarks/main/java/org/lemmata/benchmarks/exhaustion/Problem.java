package org.lemmata.benchmarks.exhaustion;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.explore.Request;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.structures.queue.MichaelScottQueue;

/** A scenario on a class that is its own specification, in the terms of each tool. */
public record Problem(String className, String scenario) {
    public static final List<Problem> USUAL = List.of(
            new Problem(MichaelScottQueue.class.getName(), "offer(1) / poll()"),
            new Problem(MichaelScottQueue.class.getName(), "offer(1) : offer(2) / poll()"),
            new Problem(ConcurrentLinkedQueue.class.getName(), "offer(1) : poll() / poll()"));

    /** Lincheck stops short of this only when it has no interleaving left to try. */
    static final int MOST_INTERLEAVINGS = 1_000_000;

    private static final String CLASS = "benchmark.class";
    private static final String SCENARIO = "benchmark.scenario";

    /** From a class, its scenario, the next class, and so on. */
    public static List<Problem> inPairs(List<String> words) {
        return IntStream.range(0, words.size() / 2)
                .mapToObj(i -> new Problem(words.get(2 * i), words.get(2 * i + 1)))
                .toList();
    }

    /** The options that give it to a child JVM. */
    List<String> properties() {
        return List.of("-D" + CLASS + "=" + className, "-D" + SCENARIO + "=" + scenario);
    }

    static Problem ofThisJvm() {
        return new Problem(System.getProperty(CLASS), System.getProperty(SCENARIO));
    }

    /** The Lincheck engine calls this, by its name. */
    static LincheckPlan planOfThisJvm() throws ClassNotFoundException {
        return ofThisJvm().plan(1);
    }

    LincheckPlan plan(int times) throws ClassNotFoundException {
        return LincheckPlan.of(
                        Class.forName(className),
                        Collections.nCopies(times, scenario).toArray(String[]::new))
                .withInterleavings(MOST_INTERLEAVINGS);
    }

    /** Races are allowed, since Lincheck does not look for them. */
    Request request() {
        return new Request(
                className,
                "",
                List.of(scenario),
                "",
                Request.USUAL_CALLS,
                MemoryModel.SC,
                List.of(Request.ALL_RACES),
                false,
                false,
                "");
    }
}
