package org.lemmata.checker.internal.engines.tlc;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Traps;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import org.lemmata.checker.internal.engines.tlc.explain.Explainer;
import org.lemmata.checker.internal.project.Simulation;
import tlc2.output.EC;

/** What TLC can be asked about a specification. */
public final class Tlc {
    private static final String WITNESS_MODULE = "LemmataWitness";
    private static final String UNREACHED = "LemmataUnreached";

    private final Workspace workspace;
    private final Specification spec;
    private final Limits limits;
    private final Consumer<String> progress;
    private final Optional<Specification> unedited;

    public Tlc(Workspace workspace, Specification spec, Limits limits, Consumer<String> progress) {
        this(workspace, spec, limits, progress, Optional.empty());
    }

    private Tlc(
            Workspace workspace,
            Specification spec,
            Limits limits,
            Consumer<String> progress,
            Optional<Specification> unedited) {
        this.unedited = unedited;
        this.workspace = workspace;
        this.spec = spec;
        this.limits = limits;
        this.progress = progress;
    }

    /** The same for a mutant, in whose counterexamples the steps are marked that the original cannot take. */
    Tlc comparingWith(Specification original) {
        boolean edited = !original.modules().equals(spec.modules());
        return new Tlc(workspace, spec, limits, progress, Optional.of(original).filter(unused -> edited));
    }

    /** Checks a model up to its first violation, and names that. */
    public TlcResult check(Config config) {
        Function<Config, TlcResult> engine = chosen -> search(chosen, List.of());
        return findCulprit(config, engine.apply(config), engine);
    }

    /** A result, and a digest of the states that were found. */
    record Digested(TlcResult result, String digest) {}

    /** As {@link #check}, and it may write the graph too. */
    Digested digested(Config config, Optional<Path> graph) {
        List<String> options = new ArrayList<>(List.of(TlcMain.DIGEST));
        graph.ifPresent(file -> options.addAll(List.of(TlcMain.GRAPH, file.toString())));
        Digested found = run(process(config, options), config, limits, new ModelGuards(spec, config));
        return new Digested(findCulprit(config, found.result(), alone -> search(alone, List.of())), found.digest());
    }

    /** What the compiled search can be asked about the same. */
    Compiled compiled() {
        return new Compiled(this, spec, limits, progress);
    }

    /** The result of a search that was made elsewhere, with our guards, and with the name of what was violated. */
    public TlcResult named(Config config, TlcResult result) {
        return findCulprit(
                config,
                new ModelGuards(spec, config).judge(result, operator -> true),
                alone -> search(alone, List.of()));
    }

    /** Only a search by one worker is strictly breadth-first. It gets a minute, or ten times as long as the first took. */
    public TlcResult shorten(Config config, TlcResult found) {
        boolean finite = found.trace()
                .filter(trace -> trace.loop().isEmpty() && trace.states().size() > 1)
                .isPresent();
        if (found.outcome() != Outcome.FAIL || !finite) {
            return found;
        }
        progress.accept(found.detail() + "; seeking a shortest trace");
        Config alone = config.checkingOnly(found.violated().stream().toList());
        Limits brief = limits.withWorkers(1).within(Duration.ofSeconds(Math.max(60, (long) (10 * found.seconds()))));
        TlcResult again = new Tlc(workspace, spec, brief, progress, unedited)
                .search(
                        found.blames(TlcResult.DEADLOCK) ? alone : alone.with(Section.CHECK_DEADLOCK, "FALSE"),
                        List.of());
        return again.outcome() == Outcome.FAIL && again.violated().equals(found.violated())
                ? again
                : found.withWarnings(List.of("there may be a shorter trace to show that " + found.detail()));
    }

    /** Checks a model along random behaviours, up to its first violation, and names that. Every run has the same ones. */
    public TlcResult simulate(Config config, Simulation sample) {
        Function<Config, TlcResult> engine =
                chosen -> new ModelGuards(spec, chosen).judgeSample(sample(chosen, sample, List.of()));
        return findCulprit(config, engine.apply(config), engine);
    }

    /**
     * Looks for a state in which each operator is true. Finding one is a failure of the run, whose trace leads there.
     *
     * @param listener is given each operator's result as it comes, with its index
     */
    public void seek(Config config, List<String> operators, BiConsumer<Integer, TlcResult> listener) {
        Map<String, TlcResult> found =
                operators.size() > 1 ? Witnesses.seek(workspace, spec, exploring(config), limits, operators) : Map.of();
        found.forEach((operator, result) ->
                listener.accept(operators.indexOf(operator), new ModelGuards(spec, config).judgeSample(result)));
        operators.stream()
                .filter(operator -> !found.containsKey(operator))
                .forEach(operator -> listener.accept(operators.indexOf(operator), seekAlone(config, operator)));
    }

    /** With one worker, whose trace is a shortest one. */
    private TlcResult seekAlone(Config config, String operator) {
        progress.accept("seeking " + operator);
        String module = "---- MODULE %s ----\nEXTENDS %s\n%s == ~%s\n====\n"
                .formatted(WITNESS_MODULE, spec.name(), UNREACHED, operator);
        TlcProcess process = new TlcProcess(
                workspace,
                spec,
                Map.of(WITNESS_MODULE + ".tla", module),
                List.of(TlcMain.EXPLAIN, UNREACHED, WITNESS_MODULE));
        ModelGuards guards = new ModelGuards(spec, exploring(config).with(Section.INVARIANT, operator));
        TlcResult result = run(
                        process, exploring(config).with(Section.INVARIANT, UNREACHED), limits.withWorkers(1), guards)
                .result();
        return result.outcome() == Outcome.FAIL && !result.blames(UNREACHED)
                ? result.inconclusive("the search was stopped: " + result.detail())
                : result;
    }

    /** Writes a model's whole state graph. */
    TlcResult writeGraph(Config config, Path file) {
        return search(config, List.of(TlcMain.GRAPH, file.toString()));
    }

    /** Writes simulated behaviours in the same form. */
    TlcResult writeWalks(Config config, Simulation sample, Path file) {
        return sample(config, sample, List.of(TlcMain.GRAPH, file.toString()));
    }

    private TlcResult sample(Config config, Simulation sample, List<String> options) {
        return process(
                        config,
                        Stream.concat(options.stream(), sample.arguments().stream())
                                .toList())
                .run(config.without(Section.VIEW).without(Section.SYMMETRY), limits.withWorkers(1), message -> true)
                .simulationResult(sample);
    }

    public static Config exploring(Config config) {
        return config.checkingOnly(List.of()).with(Section.CHECK_DEADLOCK, "FALSE");
    }

    /** Where TLC does not say which property it has refuted, or its name for it is ambiguous, each is tried alone. */
    private TlcResult findCulprit(Config config, TlcResult result, Function<Config, TlcResult> engine) {
        Optional<String> ambiguous = result.violated()
                .filter(name -> config.checked().size() > 1 && new Traps(spec, config).hasNamesake(name));
        if (result.outcome() != Outcome.FAIL || (result.violated().isPresent() && ambiguous.isEmpty())) {
            return result;
        }
        for (String property : Stream.concat(ambiguous.stream(), config.names(Section.PROPERTY).stream())
                .distinct()
                .toList()) {
            progress.accept("a property is violated; trying " + property + " alone");
            TlcResult alone =
                    engine.apply(config.checkingOnly(List.of(property)).with(Section.CHECK_DEADLOCK, "FALSE"));
            if (alone.blames(property)) {
                return alone;
            }
        }
        return result;
    }

    private TlcResult search(Config config, List<String> options) {
        return run(process(config, options), config, limits, new ModelGuards(spec, config))
                .result();
    }

    private TlcProcess process(Config config, List<String> options) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(TlcMain.EXPLAIN, String.join(",", config.checked()), spec.name()));
        return process(config, Map.of(), arguments);
    }

    /** @param modules any more than the specification's, by their files */
    TlcProcess process(Config config, Map<String, String> modules, List<String> arguments) {
        Map<String, String> files = new HashMap<>(modules);
        unedited.ifPresent(original -> {
            original.modules()
                    .forEach((name, source) -> files.put(Explainer.UNEDITED + "/" + name + ".tla", source.text()));
            files.put(Explainer.UNEDITED + "/Model.cfg", exploring(config).render());
        });
        return new TlcProcess(workspace, spec, files, arguments);
    }

    /** With several workers, or with symmetry, TLC can miss a violation of liveness, so then it is started again. */
    private Digested run(TlcProcess process, Config config, Limits allowed, ModelGuards guards) {
        boolean fitForLiveness = allowed.workers() == 1 && !config.has(Section.SYMMETRY);
        TlcReading reading = process.run(config, allowed, message -> {
            TlcReading.progress(message).ifPresent(progress);
            return fitForLiveness || message.code() != EC.TLC_LIVE_IMPLIED;
        });
        if (fitForLiveness || !reading.output().has(EC.TLC_LIVE_IMPLIED)) {
            return new Digested(
                    guards.judge(reading.result(), reading::mayHaveCalled),
                    reading.output().last(TlcMain.DIGESTED).map(Message::text).orElse(""));
        }
        progress.accept("checking liveness, with one worker");
        Digested again = run(process, config.without(Section.SYMMETRY), allowed.withWorkers(1), guards);
        return new Digested(
                again.result()
                        .withWarnings(
                                config.has(Section.SYMMETRY)
                                        ? List.of("SYMMETRY was left out, because liveness checking is unsound with it")
                                        : List.of()),
                again.digest());
    }
}
