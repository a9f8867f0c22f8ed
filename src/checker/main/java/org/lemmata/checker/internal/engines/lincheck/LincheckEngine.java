package org.lemmata.checker.internal.engines.lincheck;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.MethodEngine;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialCheck;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialRun;

/** Has Lincheck compare the interleavings of some calls with a sequential specification: a plan's class, or a model. */
public final class LincheckEngine extends MethodEngine {
    private static final int USUAL_INTERLEAVINGS = 1_000;

    private final SearchMode mode;

    /** @param mode what finds a model's behaviours */
    public LincheckEngine(SearchMode mode) {
        this.mode = mode;
    }

    @Override
    public String name() {
        return "lincheck";
    }

    @Override
    public List<String> keys() {
        return SequentialCheck.keys(name());
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        boolean namesPlan = entry.yaml().get(name()).text().contains("#");
        if (namesPlan) {
            entry.yaml().allowing(name(), "tier");
        }
        return namesPlan || entry.yaml().find("model").isEmpty()
                ? super.read(entry)
                : List.of(SequentialCheck.read(this, entry, USUAL_INTERLEAVINGS));
    }

    @Override
    public List<Job> plan(List<Check> checks) {
        List<Check> ofModels =
                checks.stream().filter(SequentialCheck.class::isInstance).toList();
        List<Check> ofPlans =
                checks.stream().filter(check -> !ofModels.contains(check)).toList();
        return Stream.concat(super.plan(ofPlans).stream(), Job.group(ofModels, Check::where, Job::new).stream())
                .toList();
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        if (job.first() instanceof SequentialCheck check) {
            done.accept(new SequentialRun(check, context, mode).by(LincheckOfModel.class));
        } else {
            super.run(job, context, done);
        }
    }

    @Override
    public List<String> settings(Check check) {
        return check.tlaModel().map(model -> mode.on(model).andStronger()).orElse(List.of(""));
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, LincheckRun::run);
    }

    @Override
    public String describe(CheckResult result) {
        return (result.exhaustive() ? "" : "a sample of ") + result.count("interleaving") + "; " + result.bounds();
    }
}
