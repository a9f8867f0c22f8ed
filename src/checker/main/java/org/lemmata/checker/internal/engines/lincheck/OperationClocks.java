package org.lemmata.checker.internal.engines.lincheck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.HBClock;
import org.jetbrains.kotlinx.lincheck.execution.ResultWithClock;

/**
 * Which operations of a run had returned when each began. Lincheck never switches threads between two operations, but at
 * the first switch point of the second, so it takes that one to overlap whatever runs there, and forgives it a stale
 * result. Until that point the operation has touched nothing shared, so it may as well begin there, and here it does.
 */
final class OperationClocks {
    private final int[] finished;
    private final List<List<HBClock>> starts;

    OperationClocks(int threads) {
        finished = new int[threads];
        starts = Stream.<List<HBClock>>generate(ArrayList::new).limit(threads).toList();
    }

    void passedSwitchPoint(int thread) {
        if (!hasStarted(thread)) {
            starts.get(thread).add(new HBClock(finished.clone()));
        }
    }

    void finished(int thread) {
        if (!hasStarted(thread) && finished[thread] > 0) {
            throw new BlindSpot("an operation has no switch point, so Lincheck runs no other thread just before it");
        }
        passedSwitchPoint(thread);
        finished[thread]++;
    }

    private boolean hasStarted(int thread) {
        return starts.get(thread).size() > finished[thread];
    }

    ExecutionResult applyTo(ExecutionResult results) {
        List<List<ResultWithClock>> threads = IntStream.range(0, finished.length)
                .mapToObj(
                        thread -> applyTo(results.getParallelResultsWithClock().get(thread), starts.get(thread)))
                .toList();
        return new ExecutionResult(results.getInitResults(), threads, results.getPostResults());
    }

    private static List<ResultWithClock> applyTo(List<ResultWithClock> results, List<HBClock> clocks) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> new ResultWithClock(results.get(i).getResult(), clocks.get(i)))
                .toList();
    }
}
