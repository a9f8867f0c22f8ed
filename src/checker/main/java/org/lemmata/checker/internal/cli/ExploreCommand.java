package org.lemmata.checker.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.explore.ExploreJvm;
import org.lemmata.checker.internal.engines.explore.Explored;
import org.lemmata.checker.internal.engines.explore.Request;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.Json;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.lemmata.checker.internal.project.Tier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explore",
        description = "Run calls on a Java class through every execution that Java's memory model allows.")
final class ExploreCommand extends Subcommand {
    @Parameters(paramLabel = "CLASS", description = "Such as my.Queue, 'my.Queue(4)' or 'my.Queue#staticMethod(4)'.")
    String subject = "";

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "Folders of classes, and jars. By default, the project's Java.")
    List<String> classpath = new ArrayList<>();

    @Option(
            names = "--scenario",
            paramLabel = "CALLS",
            description = "Such as 'offer(1) offer(2) / poll()'. May be repeated.")
    List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--ops",
            paramLabel = "METHODS",
            description = "Try all small scenarios of these, such as offer,poll or 'offer / poll'.")
    String operations = "";

    @Option(names = "--calls", paramLabel = "N", description = "The most calls in a scenario of --ops. By default, 4.")
    int calls = Request.USUAL_CALLS;

    @Option(
            names = "--spec",
            paramLabel = "CLASS",
            description = "A sequential class that gives the right results. By default, CLASS.")
    String specification = "";

    @Option(
            names = "--memory",
            paramLabel = "MODEL",
            description = "java, the default, or sc for sequential consistency.")
    MemoryModel memory = MemoryModel.JAVA;

    @Option(
            names = "--allow-race",
            paramLabel = "Class.field",
            description = "A data race on this is intended. May be repeated.")
    List<String> races = new ArrayList<>();

    @Option(names = "--allow-races", description = "All data races are intended.")
    boolean allRaces;

    @Option(names = "--robust", description = "Fail if any execution is not sequentially consistent.")
    boolean robust;

    @Option(names = "--stale-refusals", description = "A call that returns false or null may be out of date.")
    boolean staleRefusals;

    @Option(names = "--replay", paramLabel = "WORD", description = "Run only the execution that a failure has named.")
    String replay = "";

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the result as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Mixin
    LimitOptions limitOptions = new LimitOptions();

    @Override
    int run(Workspace workspace) {
        Request request = new Request(
                subject,
                specification,
                scenarios,
                operations,
                calls,
                memory,
                allRaces ? List.of(Request.ALL_RACES) : races,
                robust,
                staleRefusals,
                replay);
        request.requireSound();
        Limits limits =
                limitOptions.settings(this::progress).limits(Tier.QUICK, 1).optimising();
        JavaResult result = new ExploreJvm(workspace, ChildJvm.ownClasspath(), limits)
                .run(List.of(request), classes(request, workspace), (index, any) -> {})
                .get(0);
        if (result.bounds().equals(ExploreJvm.BAD_INPUT)) {
            throw new InputException(result.detail());
        }
        List<String> again = Stream.concat(Stream.of(program(), "explore"), given("--project", "--classpath").stream())
                .toList();
        print(ExploreJvm.withReplay(result, request, again));
        json.ifPresent(output -> output.write(json(result)));
        return ExitCode.of(result.outcome());
    }

    private List<Path> classes(Request request, Workspace workspace) {
        if (!classpath.isEmpty() || request.namesOnlyTheJdk()) {
            return classpath.stream()
                    .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
                    .flatMap(ExploreCommand::entries)
                    .toList();
        }
        return new ProjectBuild(project(), sources, workspace).classpath();
    }

    /** As for {@code java}, {@code lib/*} stands for the jars in a folder. */
    private static Stream<Path> entries(String entry) {
        Path path = Path.of(entry.replaceFirst("\\*$", "")).toAbsolutePath();
        if (!Files.exists(path)) {
            throw new InputException("--classpath names " + entry + ", which is not there");
        }
        File[] jars = path.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
        return entry.endsWith("*") && jars != null ? Stream.of(jars).sorted().map(File::toPath) : Stream.of(path);
    }

    private void print(JavaResult result) {
        if (result.outcome() == Outcome.FAIL) {
            out().println(result.detail() + "\n");
        }
        String sample = result.outcome() == Outcome.PASS && !result.exhaustive() ? ", but only a sample" : "";
        boolean explains = result.outcome() != Outcome.FAIL && !result.detail().isEmpty();
        out().println(result.outcome() + sample + (explains ? ": " + result.detail() : ""));
        out().println(Explored.extent(result.outcome(), result.exhaustive(), result.runs(), result.bounds()) + " ("
                + Evidence.seconds(result.seconds()) + ")");
    }

    private static String json(JavaResult result) {
        ObjectNode root = Json.root()
                .put("outcome", result.outcome().toString())
                .put("exhaustive", result.exhaustive())
                .put("executions", result.runs());
        ExploreJvm.explored(result).ifPresent(found -> found.fields().forEach(root::putPOJO));
        Json.run(root, result.seconds(), result.bounds(), result.detail(), List.of(), Optional.empty());
        return Json.text(root);
    }
}
