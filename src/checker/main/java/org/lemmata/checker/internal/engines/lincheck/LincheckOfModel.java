package org.lemmata.checker.internal.engines.lincheck;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.util.ExceptionResult;
import org.jetbrains.kotlinx.lincheck.util.LincheckResult;
import org.jetbrains.kotlinx.lincheck.util.ValueResult;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.sequential.History;
import org.lemmata.checker.internal.engines.tlc.sequential.Reply;
import org.lemmata.checker.internal.engines.tlc.sequential.Trial;
import org.lemmata.checker.lincheck.LincheckPlan;

/** The child JVM in which Lincheck interleaves a class's calls, and a model says which results are right. */
public final class LincheckOfModel {
    private LincheckOfModel() {}

    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, LincheckOfModel::run);
    }

    private static JavaResult run(Class<?> type, String folder) throws IOException {
        Trial trial = new Trial(type, Path.of(folder));
        LincheckPlan plan = new LincheckPlan(
                type, type, trial.scenarios(), trial.runs(), new ModelCheckingOptions().minimizeFailedScenario(false));
        JavaResult result =
                LincheckRun.run(plan, Optional.of((scenario, results) -> trial.allows(scenario, history(results))));
        return trial.explained(result);
    }

    private static History history(ExecutionResult results) {
        int threads = results.getParallelResultsWithClock().size();
        return new History(
                replies(results.getInitResults()),
                results.getParallelResultsWithClock().stream()
                        .map(thread -> thread.stream()
                                .map(made -> new History.Timed(
                                        reply(made.getResult()),
                                        IntStream.range(0, threads)
                                                .mapToObj(made.getClockOnStart()::get)
                                                .toList()))
                                .toList())
                        .toList(),
                replies(results.getPostResults()));
    }

    private static List<Reply> replies(List<LincheckResult> results) {
        return results.stream().map(LincheckOfModel::reply).toList();
    }

    private static Reply reply(LincheckResult result) {
        return result instanceof ExceptionResult exception
                ? new Reply.Thrown(exception.getThrowable())
                : result instanceof ValueResult value ? new Reply.Returned(value.getValue()) : new Reply.Done();
    }
}
