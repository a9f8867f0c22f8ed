package org.lemmata.benchmarks.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Each search has a new JVM, whose start is in its time. Liveness is left out, since only TLC checks that. */
@Command(name = "search", description = "Measure the compiled search beside TLC, on this project's models.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class SearchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--workers", paramLabel = "N", description = "For each of the two. By default, 2.")
    private int workers = 2;

    @Parameters(paramLabel = "MODEL", description = "Such as bst/Pairs. By default, a large one of each system.")
    private List<String> ids = List.of(
            "gme/Safety3x1",
            "bst/Pairs4",
            "rbt-locking/Triples1",
            "rbt-waitfree/Triples",
            "rbt-bottomup/Triples1",
            "queues/LockFree3x2");

    @Override
    public Integer call() {
        if (workers < 1) {
            throw new ParameterException(spec.commandLine(), "--workers must be at least 1, not " + workers);
        }
        try (Workspace workspace = new Workspace()) {
            Ledger ledger = Ledger.load(Project.at(Path.of(".")), new Sources(), workspace, Engines.builtIn());
            List<Model> models = ids.stream().map(ledger::model).toList();
            print("%-26s%12s%9s%14s%8s%18s", "Model", "States", "TLC, s", "Compiled, s", "Ratio", "Against 1 worker");
            double logarithms = 0;
            for (Model model : models) {
                logarithms += Math.log(compare(model, ledger.specifications().of(model)));
            }
            print("Geometric mean, with %d workers: %.1fx", workers, Math.exp(logarithms / models.size()));
        } catch (InputException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
        return 0;
    }

    private double compare(Model model, Specification specification) {
        Config safety = model.config().checkingOnly(SafetyForms.checkedBy(model.config(), specification));
        Function<Tlc, TlcResult> compiled = tlc -> {
            Searches.Searched searched = new Searches(tlc, SearchMode.COMPILED).check(safety);
            if (searched.searcher().mode() != SearchMode.COMPILED) {
                throw new IllegalStateException(model.id() + searched.searcher().remark());
            }
            return searched.result();
        };
        TlcResult ours = measure(specification, workers, compiled);
        TlcResult alone = workers == 1 ? ours : measure(specification, 1, compiled);
        TlcResult theirs = measure(specification, workers, tlc -> tlc.check(safety));
        if (ours.states() != theirs.states()) {
            throw new IllegalStateException("the searches disagree on the states of " + model.id());
        }
        double ratio = theirs.seconds() / ours.seconds();
        print(
                "%-26s%,12d%9.0f%14.1f%7.1fx%17.2fx",
                model.id(), ours.states(), theirs.seconds(), ours.seconds(), ratio, alone.seconds() / ours.seconds());
        return ratio;
    }

    private static TlcResult measure(Specification specification, int threads, Function<Tlc, TlcResult> search) {
        try (Workspace workspace = new Workspace()) {
            Limits limits = new Limits(Duration.ofHours(1), Optional.empty(), threads, false);
            TlcResult result = search.apply(new Tlc(workspace, specification, limits, news -> {}));
            if (!result.isClearPass()) {
                throw new IllegalStateException(specification.name() + " did not pass: " + result.detail());
            }
            return result;
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String format, Object... values) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
    }
}
