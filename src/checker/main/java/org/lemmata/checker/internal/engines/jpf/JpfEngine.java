package org.lemmata.checker.internal.engines.jpf;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialCheck;
import org.lemmata.checker.internal.engines.tlc.sequential.SequentialRun;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.lemmata.checker.internal.project.Tier;

/** In every interleaving that Java PathFinder finds, a program ends without error, or a model allows the results of some calls. */
public final class JpfEngine implements Engine {
    private final SearchMode mode;
    private final Optional<Path> home = Optional.ofNullable(System.getenv("JPF_HOME"))
            .filter(folder -> !folder.isBlank())
            .map(folder -> Path.of(folder).toAbsolutePath());

    private record JpfCheck(Engine engine, Path file, String where, String subject, Tier tier) implements Check {
        @Override
        public List<Path> files() {
            return List.of(file);
        }
    }

    private record OfModel(SequentialCheck calls, List<String> pauses) implements Check {
        @Override
        public Engine engine() {
            return calls.engine();
        }

        @Override
        public Tier tier() {
            return calls.tier();
        }

        @Override
        public String where() {
            return calls.where();
        }

        @Override
        public String subject() {
            return calls.subject();
        }

        @Override
        public Optional<Model> tlaModel() {
            return calls.tlaModel();
        }

        @Override
        public String options() {
            return calls.options() + pauses;
        }
    }

    /** Takes what finds a model's behaviours. */
    public JpfEngine(SearchMode mode) {
        this.mode = mode;
    }

    @Override
    public List<String> keys() {
        return List.of(name(), "model", "methods", "calls", "scenarios", "pauses");
    }

    @Override
    public List<String> settings(Check check) {
        return check.tlaModel().map(model -> mode.on(model).andStronger()).orElse(List.of(""));
    }

    @Override
    public String name() {
        return "jpf";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        if (entry.yaml().find("model").isPresent()) {
            List<String> pauses =
                    entry.yaml().list("pauses").stream().map(Yaml::text).toList();
            return List.of(new OfModel(SequentialCheck.read(this, entry, 1), pauses));
        }
        Yaml model = entry.yaml().allowing(name(), "tier").get(name());
        Path file = entry.references().modelFile(entry.system(), model, ".jpf");
        String target = JpfModel.parse(file, entry.references().text(file)).target();
        entry.references().sourceOf(target, model);
        return List.of(new JpfCheck(this, file, entry.id(), target, entry.tier()));
    }

    @Override
    public List<Path> tools() {
        return home.stream()
                .flatMap(folder -> Stream.of(
                                "jpf.properties", "build/jpf.jar", "build/jpf-classes.jar", "build/jpf-annotations.jar")
                        .map(folder::resolve))
                .toList();
    }

    @Override
    public Optional<String> missing() {
        return home.isPresent() ? Optional.empty() : Optional.of("JPF_HOME is not set");
    }

    /** It runs for minutes, so it gets the optimising compiler. */
    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        if (job.first() instanceof OfModel check) {
            List<String> more = Stream.concat(Stream.of(home.orElseThrow().toString()), check.pauses().stream())
                    .toList();
            done.accept(new SequentialRun(check.calls(), context, mode)
                    .resultOf(JpfOfModel.class, context.limits().optimising(), more)
                    .of(check));
            return;
        }
        JpfCheck check = (JpfCheck) job.first();
        ProjectBuild build = context.build();
        String paths = build.copy(check.file()) + File.pathSeparator + home.orElseThrow();
        done.accept(JavaChecks.runOne(
                        JpfEngine.class,
                        context.workspace(),
                        build.classpath(),
                        context.limits().optimising(),
                        paths)
                .of(check));
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serve(arguments, argument -> {
            String[] paths = argument.split(File.pathSeparator, 2);
            return JpfRun.run(Path.of(paths[1]), Path.of(paths[0]));
        });
    }

    @Override
    public String describe(CheckResult result) {
        return result.count("state") + "; " + result.bounds();
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        return Map.of("states", result.explored());
    }
}
