package org.lemmata.checker.internal.engines.lincheck;

import java.util.List;
import java.util.Optional;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.lincheck.StrategyEvents.Event;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.objectweb.asm.Type;

/**
 * Follows Lincheck through one plan, until it has a reason why the search may leave behaviours out. It adds no switch
 * point. Lincheck runs one thread at a time and hands over through a volatile field, so nothing here needs a lock.
 */
public final class SearchAudit implements AutoCloseable {
    private static final StartedThreads THREADS = new StartedThreads();

    private final Class<?> subject;
    private @Nullable Strategy strategy;
    private Repeatability repeatability = new Repeatability();
    private @Nullable RunAudit run;
    private @Nullable String cause;
    private boolean following = true;

    private SearchAudit(Class<?> subject) {
        this.subject = subject;
    }

    public static SearchAudit start(LincheckPlan plan) {
        SearchAudit audit = new SearchAudit(plan.subject());
        Initialisers.exempt(plan.subject());
        THREADS.set(plan.subject());
        StrategyEvents.sendTo(audit);
        return audit;
    }

    /** Why a search that ran out of interleavings is a sample all the same. */
    public Optional<String> cause() {
        if (THREADS.wereMadeFor(subject)) {
            return Optional.of("the code makes threads of its own, which Lincheck does not fully check");
        }
        return cause == null && run == null
                ? Optional.of("Lincheck's search could not be followed")
                : Optional.ofNullable(cause);
    }

    /** The results of the latest run, with each operation begun as late as is known to be possible. */
    public ExecutionResult withExactClocks(ExecutionResult results) {
        return run == null || !following || cause().isPresent() ? results : run.withExactClocks(results);
    }

    void on(Event event) {
        try {
            if (event.name().equals("initializeInvocation")) {
                run = startRun(event.strategy());
            } else if (run != null) {
                run.on(event);
            }
        } catch (BlindSpot e) {
            stop(e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            stop("Lincheck's search could not be followed: " + e);
        }
    }

    private RunAudit startRun(Object scheduler) {
        if (strategy == null || !strategy.is(scheduler)) {
            strategy = new Strategy(scheduler);
            repeatability = new Repeatability();
            check(strategy.scenario());
        }
        return new RunAudit(strategy, repeatability);
    }

    private void check(ExecutionScenario scenario) {
        List<List<Actor>> threads = scenario.getParallelExecution();
        if (threads.stream().filter(actors -> !actors.isEmpty()).count() < 2) {
            throw new BlindSpot("a scenario has fewer than two threads");
        }
        threads.stream().flatMap(List::stream).forEach(this::check);
    }

    /** Lincheck calls an operation from code of its own, which reports nothing. */
    private void check(Actor operation) {
        if (operation.isSuspendable()) {
            throw BlindSpot.inside("Kotlin's coroutines");
        }
        String name = operation.getMethod().getName();
        Code code = Code.find(subject, name, Type.getMethodDescriptor(operation.getMethod()))
                .filter(Code::isInstrumentable)
                .orElseThrow(() -> BlindSpot.inside("the operation " + name));
        LincheckAgent.use(code.type());
    }

    private void stop(@Nullable String reason) {
        cause = reason;
        stop();
    }

    /** Following costs time, and a search that is a sample in any case can do without it. */
    public void stop() {
        following = false;
        StrategyEvents.sendTo(null);
    }

    @Override
    public void close() {
        stop();
        THREADS.remove();
    }
}
