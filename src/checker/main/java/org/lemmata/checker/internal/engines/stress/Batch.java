package org.lemmata.checker.internal.engines.stress;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.lemmata.checker.internal.engines.tlc.sequential.History;
import org.lemmata.checker.internal.engines.tlc.sequential.History.Timed;
import org.lemmata.checker.internal.engines.tlc.sequential.Reply;

/** Runs of one scenario, each on a new instance. The threads start each run together. */
final class Batch {
    private static final int SPINS_BEFORE_YIELD = 2_000;

    private final ExecutionScenario scenario;
    private final int threads;
    private final List<Run> runs = new ArrayList<>();

    /** @param finished how many calls each thread has returned from */
    private record Run(Object subject, List<Reply> before, AtomicInteger arrived, AtomicIntegerArray finished) {}

    Batch(Class<?> type, ExecutionScenario scenario, int size) throws ReflectiveOperationException {
        this.scenario = scenario;
        this.threads = scenario.getNThreads();
        while (runs.size() < size) {
            Object subject = type.getConstructor().newInstance();
            runs.add(new Run(
                    subject,
                    callAll(subject, scenario.getInitExecution()),
                    new AtomicInteger(),
                    new AtomicIntegerArray(threads)));
        }
    }

    List<History> run() throws InterruptedException, ExecutionException {
        List<FutureTask<List<List<Timed>>>> tasks = IntStream.range(0, threads)
                .mapToObj(thread -> new FutureTask<>(
                        () -> runs.stream().map(run -> takePart(run, thread)).toList()))
                .toList();
        tasks.forEach(task -> new Thread(task).start());
        List<List<List<Timed>>> byThread = new ArrayList<>();
        for (FutureTask<List<List<Timed>>> task : tasks) {
            byThread.add(task.get());
        }
        return IntStream.range(0, runs.size())
                .mapToObj(i -> new History(
                        runs.get(i).before(),
                        byThread.stream().map(own -> own.get(i)).toList(),
                        callAll(runs.get(i).subject(), scenario.getPostExecution())))
                .toList();
    }

    @SuppressWarnings(
            "ThreadPriorityCheck") // There may be more threads than cores, and one that slept would start late.
    private List<Timed> takePart(Run run, int thread) {
        List<Timed> made = new ArrayList<>();
        run.arrived().incrementAndGet();
        for (int spins = 0; run.arrived().get() < threads; spins++) {
            if (spins > SPINS_BEFORE_YIELD) {
                Thread.yield();
            }
        }
        for (Actor actor : scenario.getParallelExecution().get(thread)) {
            List<Integer> returned = new ArrayList<>(threads);
            while (returned.size() < threads) {
                returned.add(run.finished().get(returned.size()));
            }
            Reply reply = call(run.subject(), actor);
            run.finished().setRelease(thread, made.size() + 1);
            made.add(new Timed(reply, returned));
        }
        return made;
    }

    private static List<Reply> callAll(Object subject, List<Actor> actors) {
        return actors.stream().map(actor -> call(subject, actor)).toList();
    }

    private static Reply call(Object subject, Actor actor) {
        try {
            Object result =
                    actor.getMethod().invoke(subject, actor.getArguments().toArray());
            return actor.getMethod().getReturnType() == void.class ? new Reply.Done() : new Reply.Returned(result);
        } catch (InvocationTargetException e) {
            return new Reply.Thrown(e.getTargetException());
        } catch (IllegalAccessException e) {
            return new Reply.Thrown(new IllegalAccessError(e.getMessage()));
        }
    }
}
