package org.lemmata.checker.internal.engines.tlc.sequential;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.SpecificationForm;
import org.lemmata.checker.internal.base.tla.SpecificationForm.Parts;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.engines.tlc.TlcResult;

/**
 * Searches all that a check's methods can do in its model, one call after another, and hands that to an engine's child JVM. As
 * for lock-step, a mutant's Java is held to the specification as it is shipped.
 */
public record SequentialRun(SequentialCheck check, JobContext context, SearchMode mode) {
    private static final String MODULE = "LemmataCalls";
    private static final String TEXT = """
            ---- MODULE LemmataCalls ----
            EXTENDS %s, Naturals
            VARIABLES lemmataCall, lemmataLeft
            LemmataInit == %s /\\ lemmataCall = <<>> /\\ lemmataLeft = %d
            LemmataNext == lemmataLeft > 0 /\\ lemmataLeft' = lemmataLeft - 1 /\\ (%s)
            LemmataSteps == %s
            ====
            """;

    /** The main class is given the class to check, and a folder for a {@link Trial}. */
    public CheckResult by(Class<?> main) {
        return resultOf(main, context.limits(), List.of()).of(check);
    }

    /** The same with more after the folder, each behind a path separator. */
    public JavaResult resultOf(Class<?> main, Limits limits, List<String> more) {
        Specification spec = context.shipped().specification(check.model());
        Config original = check.model().config();
        Optional<Parts> parts = new SpecificationForm(spec, original).parts();
        if (parts.isEmpty()) {
            return JavaResult.inconclusive(
                    "the model's Init and Next must be written in its module or in one that it extends");
        }
        Workspace workspace = context.workspace();
        Path folder = workspace.newFolder();
        Searches searches;
        try {
            searches = new Searches(
                    new Tlc(workspace, extend(spec, parts.get(), folder), context.limits(), context.progress()),
                    mode.on(check.model()));
        } catch (InputException e) {
            return JavaResult.inconclusive("the TLA+ under 'methods' does not parse:\n" + complaint(e, folder));
        }
        Config config = configure(original);
        TlcResult steps = searches.check(config).result();
        TlcResult graph = steps.isClearPass()
                ? searches.writeGraph(config, Optional.empty(), folder.resolve(Trial.GRAPH))
                        .result()
                : steps;
        if (!graph.isClearPass()) {
            return JavaResult.inconclusive(whyNot(graph));
        }
        workspace.write(
                folder.resolve(Trial.REQUEST),
                Output.JSON
                        .valueToTree(new Trial.Request(
                                check.methods().stream().map(MappedMethod::name).toList(), check.workload()))
                        .toString());
        context.progress().accept("running the Java");
        JavaResult result = JavaChecks.runOne(
                main,
                workspace,
                context.build().classpath(),
                limits,
                check.subject() + "#" + folder
                        + more.stream().map(File.pathSeparator::concat).collect(joining()));
        return result.within(result.bounds() + "; " + original.bounds(), true, steps.seconds() + graph.seconds());
    }

    private Specification extend(Specification spec, Parts parts, Path folder) {
        Workspace workspace = context.workspace();
        spec.modules().forEach((name, source) -> workspace.write(folder.resolve(name + ".tla"), source.text()));
        String calls = check.methods().stream()
                .map(method -> "(" + method.noting(Behaviour.CALL, parts.variables()) + ")")
                .collect(joining(" \\/ "));
        Path file = workspace.write(
                folder.resolve(MODULE + ".tla"),
                TEXT.formatted(spec.name(), parts.start(), check.workload().mostCalls(), calls, parts.steps()));
        return Specification.parse(file, List.of(), spec.toolbox(), new Sources(), workspace);
    }

    /** The lines of a module that the user never sees are of no help. */
    private static String complaint(InputException e, Path folder) {
        return String.valueOf(e.getMessage())
                .lines()
                .skip(1)
                .filter(line -> !line.contains(MODULE) && !line.contains(folder.toString()))
                .collect(joining("\n"));
    }

    /** The calls bound the search, so it needs no constraint. */
    private static Config configure(Config original) {
        return original.checkingOnly(List.of())
                .without(Section.SPECIFICATION)
                .without(Section.CONSTRAINT)
                .without(Section.ACTION_CONSTRAINT)
                .without(Section.VIEW)
                .without(Section.SYMMETRY)
                .with(Section.INIT, "LemmataInit")
                .with(Section.NEXT, "LemmataNext")
                .with(Section.PROPERTY, "LemmataSteps")
                .with(Section.CHECK_DEADLOCK, "FALSE");
    }

    private static String whyNot(TlcResult search) {
        return search.trace()
                .filter(trace -> search.outcome() == Outcome.FAIL && search.blames("LemmataSteps"))
                .map(trace ->
                        trace.states().get(trace.states().size() - 1).values().get(Behaviour.CALL))
                .map(call -> "the action of " + Behaviour.text(call) + " is no step of the model's specification")
                .orElse("the methods' actions could not be searched: " + search.detail());
    }
}
