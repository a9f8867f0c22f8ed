package org.lemmata.checker.internal.engines.jvm;

import java.util.List;
import java.util.function.Consumer;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;

/** An engine whose checks are methods, of which one JVM runs many. Its class has the child JVM's main method. */
public abstract class MethodEngine implements Engine {

    @Override
    public final Side side() {
        return Side.JAVA;
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        String method = entry.references().method(entry.yaml().get(name()));
        return List.of(new Check.Plain(this, entry.id(), method, entry.tier()));
    }

    @Override
    public List<Job> plan(List<Check> checks) {
        return Job.group(checks, check -> "(" + check.tier() + ")", Job::new);
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        new JavaChecks(
                        getClass(),
                        context.workspace(),
                        context.build().classpath(),
                        context.limits(),
                        context.progress())
                .run(
                        job.subjects(),
                        (index, result) -> done.accept(result.of(job.checks().get(index))));
    }
}
