package org.lemmata.checker.internal.engines.junit;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.function.Consumer;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;

/** Runs a test method, which is a sample of what the code can do. */
public final class JUnitEngine implements Engine {

    @Override
    public String name() {
        return "junit";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        String method = entry.references().method(entry.yaml().get(name()));
        return List.of(new Check.Plain(this, entry.id(), method, entry.tier()));
    }

    @Override
    public List<Job> plan(List<Check> checks) {
        return JavaChecks.byTier(checks);
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        JavaChecks.run(JUnitEngine.class, job, context, done);
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, JUnitRun::run);
    }

    @Override
    public String describe(CheckResult result) {
        return result.bounds();
    }
}
