package org.lemmata.checker.junit;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.explore.Explored;
import org.lemmata.checker.internal.engines.explore.Explorer;
import org.lemmata.checker.internal.engines.explore.Request;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.output.TerminalWriter;

/**
 * Runs calls on a class through every execution that Java's memory model allows, in a JUnit 5 test. It needs no project, no
 * agent and no other JVM.
 *
 * <pre>{@code
 * @Test
 * void itemsKeepTheirOrder() {
 *     Explore.of(MyQueue.class, 4).scenario("offer(1) offer(2) / poll() poll()").verify();
 * }
 * }</pre>
 *
 * <p>Each method but {@link #verify} changes these settings, and returns them.
 */
public final class Explore {
    private final ClassLoader loader;
    private final String subject;
    private final List<String> scenarios = new ArrayList<>();
    private final List<String> races = new ArrayList<>();
    private String specification = "";
    private String operations = "";
    private int calls = Request.USUAL_CALLS;
    private MemoryModel memory = MemoryModel.JAVA;
    private boolean robust;
    private boolean staleRefusals;
    private boolean sampleWillDo;
    private String replay = "";
    private Duration limit = Duration.ofMinutes(10);

    private Explore(Class<?> type, String subject) {
        this.loader = Objects.requireNonNullElse(
                type.getClassLoader(),
                Objects.requireNonNullElse(
                        Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader()));
        this.subject = subject;
    }

    /** The arguments of its constructor are whole numbers, strings, booleans, enums' constants, or lists of those. */
    public static Explore of(Class<?> type, Object... arguments) {
        return new Explore(type, type.getName() + Call.text(List.of(arguments)));
    }

    /** For an object that a public static method makes. */
    public static Explore ofFactory(Class<?> type, String method, Object... arguments) {
        return new Explore(type, type.getName() + "#" + method + Call.text(List.of(arguments)));
    }

    /** Adds a scenario, such as {@code offer(1) : offer(2) / poll() : size()}: calls before, two threads, and calls after. */
    public Explore scenario(String text) {
        scenarios.add(text);
        return this;
    }

    /** Tries all scenarios of up to so many calls of these methods, such as {@code offer,poll} or {@code offer / poll}. */
    public Explore operations(String methods, int mostCalls) {
        operations = methods;
        calls = mostCalls;
        return this;
    }

    /** A sequential class that gives the right results. Given no arguments, it takes those of the checked class if they fit. */
    public Explore specification(Class<?> type, Object... arguments) {
        specification = type.getName() + (arguments.length == 0 ? "" : Call.text(List.of(arguments)));
        return this;
    }

    /** Assumes that each read returns the last write. */
    public Explore sequentiallyConsistent() {
        memory = MemoryModel.SC;
        return this;
    }

    /** Says that a data race on a variable, such as {@code Node.hash}, is intended. */
    public Explore allowRace(String variable) {
        races.add(variable);
        return this;
    }

    public Explore allowRaces() {
        return allowRace(Request.ALL_RACES);
    }

    /** Fails if any execution is not sequentially consistent. */
    public Explore robust() {
        robust = true;
        return this;
    }

    /** Lets a call that returns false or null be out of date. */
    public Explore staleRefusals() {
        staleRefusals = true;
        return this;
    }

    /** Passes even if some executions are left out, as when the code draws random numbers. */
    public Explore allowSample() {
        sampleWillDo = true;
        return this;
    }

    /** Runs only the execution that a failure has named. */
    public Explore replay(String word) {
        replay = word;
        return allowSample();
    }

    /** By default, ten minutes. */
    public Explore timeLimit(Duration most) {
        limit = most;
        return this;
    }

    /**
     * Runs the search, and returns how many executions it has tried.
     *
     * @throws AssertionError if one is wrong, or if the search is inconclusive or only a sample
     * @throws IllegalArgumentException if a scenario is malformed or does not fit the classes
     */
    public long verify() {
        Explored found;
        try {
            found = Explorer.explore(
                    new Request(
                            subject,
                            specification,
                            scenarios,
                            operations,
                            calls,
                            memory,
                            races,
                            robust,
                            staleRefusals,
                            replay),
                    loader,
                    limit);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        if (found.outcome() != Outcome.PASS || !(found.exhaustive() || sampleWillDo)) {
            Optional<String> word =
                    found.failure().map(failure -> failure.replay()).filter(text -> !text.isEmpty());
            fail(TerminalWriter.harmless((found.outcome() == Outcome.PASS ? "only a sample" : found.outcome()) + ": "
                    + found.detail()
                    + word.map(text -> "\nTo run it again: .replay(\"" + text + "\")")
                            .orElse("") + "\n"
                    + Explored.extent(found.outcome(), found.exhaustive(), found.executions(), found.bounds())));
        }
        return found.executions();
    }
}
