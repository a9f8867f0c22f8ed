package org.lemmata.checker.internal.engines.stress;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialCheck;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialRun;
import org.lemmata.checker.internal.engines.tlc.sequential.Trial;

/**
 * Runs scenarios on real threads, and has a model judge each history. That is always a sample.
 *
 * @param mode what finds the model's behaviours
 */
public record StressEngine(SearchMode mode) implements Engine {
    private static final int USUAL_RUNS = 10_000;

    @Override
    public String name() {
        return "stress";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<String> keys() {
        return SequentialCheck.keys(name());
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        return List.of(SequentialCheck.read(this, entry, USUAL_RUNS));
    }

    @Override
    public boolean needsAllCores() {
        return true;
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        done.accept(new SequentialRun((SequentialCheck) job.first(), context, mode).by(StressEngine.class));
    }

    @Override
    public List<String> settings(Check check) {
        return mode.on(check.tlaModel().orElseThrow()).andStronger();
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(
                arguments, (type, folder) -> new StressRun(type, new Trial(type, Path.of(folder))).run());
    }

    @Override
    public String describe(CheckResult result) {
        return "a sample of " + result.count("run") + "; " + result.bounds();
    }
}
