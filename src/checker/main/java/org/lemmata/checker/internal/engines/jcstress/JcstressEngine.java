package org.lemmata.checker.internal.engines.jcstress;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.openjdk.jcstress.infra.processors.JCStressTestProcessor;

/** Races real threads on a real JVM, and looks for outcomes that are forbidden. */
public final class JcstressEngine implements Engine {

    @Override
    public String name() {
        return "jcstress";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        String type = entry.references().type(entry.yaml().get(name()));
        return List.of(new Check.Plain(this, entry.id(), type, entry.tier()));
    }

    /** Threads race only if they run at once. */
    @Override
    public boolean needsAllCores() {
        return true;
    }

    /** The forks take the child JVM's options, and need the compiler that reorders. */
    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        Check check = job.first();
        ProjectBuild build = context.build();
        Path generated = context.workspace().newFolder();
        Javac.compile(
                build.project().sourceOf(check.subject()).orElseThrow(),
                JCStressTestProcessor.class,
                build.sources(),
                build.classpath(),
                generated);
        List<Path> classpath =
                Stream.concat(Stream.of(generated), build.classpath().stream()).toList();
        done.accept(JavaChecks.runOne(
                        JcstressEngine.class,
                        context.workspace(),
                        classpath,
                        context.limits().optimising(),
                        check.subject())
                .of(check));
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serve(arguments, name -> JcstressRun.run(Class.forName(name)));
    }

    @Override
    public String describe(CheckResult result) {
        return result.count("sample") + "; " + result.bounds();
    }
}
