package org.lemmata.checker.internal.engines.tlc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.project.Simulation;

/** Searches a model as a {@link SearchMode} asks. */
public record Searches(Tlc tlc, SearchMode mode) {
    private static final Searcher OF_LIVENESS = Searcher.tlcSince("liveness is not compiled");

    /**
     * A result, and what gave it.
     *
     * @param ofSafety what checked its operators other than those of liveness
     */
    public record Searched(TlcResult result, Searcher searcher, Searcher ofSafety) {
        Searched(TlcResult result, Searcher searcher) {
            this(result, searcher, searcher);
        }
    }

    /** Checks a model up to its first violation. */
    public Searched check(Config config) {
        return search(config, Optional.empty());
    }

    /** Checks a model along random behaviours. Under {@code both} each takes its own, and a violation on any counts. */
    public Searched simulate(Config config, Simulation sample) {
        return sample(config, sample, Optional.empty(), () -> tlc.simulate(config, sample));
    }

    /** Writes a model's whole state graph for lock-step, or else simulated behaviours. */
    public Searched writeGraph(Config config, Optional<Simulation> simulation, Path file) {
        Config exploring = Tlc.exploring(config);
        return simulation
                .map(sample ->
                        sample(exploring, sample, Optional.of(file), () -> tlc.writeWalks(exploring, sample, file)))
                .orElseGet(() -> search(exploring, Optional.of(file)));
    }

    /**
     * As {@link Tlc#seek}. TLC takes each step of a trace that the compiled search finds, so for {@code both} it need not
     * search as well. Only TLC says that there is none.
     */
    public void seek(Config config, List<String> operators, BiConsumer<Integer, Searched> listener) {
        Map<String, TlcResult> found =
                mode == SearchMode.TLC ? Map.of() : tlc.compiled().seek(config, operators);
        found.forEach((operator, result) ->
                listener.accept(operators.indexOf(operator), new Searched(result, Searcher.of(mode))));
        List<String> rest = operators.stream()
                .filter(operator -> !found.containsKey(operator))
                .toList();
        Searcher searcher =
                mode == SearchMode.TLC ? Searcher.TLC : Searcher.tlcSince("the compiled search did not reach it");
        tlc.seek(
                config,
                rest,
                (index, result) -> listener.accept(operators.indexOf(rest.get(index)), new Searched(result, searcher)));
    }

    /** A result of TLC's, weakened if it is a pass that rests on a view which fails its test, or cannot be tested. */
    public TlcResult withViewTested(Config config, TlcResult result) {
        if (result.outcome() != Outcome.PASS || !config.has(Section.VIEW)) {
            return result;
        }
        CompiledRun test = tlc.compiled().testView(config);
        return test.result()
                .map(ours -> switch (ours.outcome()) {
                    case PASS -> result.after(ours.seconds());
                    case FAIL -> result.inconclusive(disagreement(ours, result));
                    case INCONCLUSIVE, SKIPPED -> result.inconclusive(ours.detail());
                })
                .orElseGet(() -> untested(result, test));
    }

    /** An error may be in a state that the view hides from TLC. */
    private static TlcResult untested(TlcResult pass, CompiledRun test) {
        if (test.isSuspect()) {
            return pass.inconclusive("the VIEW may hide a fault from TLC, since in its test " + test.handover());
        }
        return pass.isClearPass() ? pass.sampled("its VIEW could not be tested, since " + test.handover()) : pass;
    }

    private Searched search(Config config, Optional<Path> graph) {
        List<String> safety = tlc.compiled().safety(config);
        List<String> liveness = config.checked().stream()
                .filter(operator -> !safety.contains(operator))
                .toList();
        if (mode == SearchMode.TLC) {
            return byTlc(config, graph, Searcher.TLC);
        }
        if (mode == SearchMode.COMPILED && safety.isEmpty() && !liveness.isEmpty()) {
            return byTlc(config, graph, OF_LIVENESS);
        }
        // Where there is liveness, TLC leaves symmetry out.
        Config first = liveness.isEmpty() ? config : config.checkingOnly(safety).without(Section.SYMMETRY);
        CompiledRun compiled = tlc.compiled().check(first, graph);
        if (compiled.result().isEmpty()) {
            return byTlc(config, graph, Searcher.tlcSince(compiled.handover()));
        }
        TlcResult ours = compiled.result().get();
        if (ours.outcome() == Outcome.INCONCLUSIVE
                || (mode == SearchMode.COMPILED && (liveness.isEmpty() || ours.outcome() == Outcome.FAIL))) {
            return new Searched(ours, Searcher.of(SearchMode.COMPILED));
        }
        TlcResult theirs = mode == SearchMode.COMPILED
                ? tlc.check(config.checkingOnly(liveness))
                : refereed(config, graph, compiled, liveness);
        TlcResult whole = (theirs.isClearPass() && !ours.isClearPass() ? theirs.sampled(ours.detail()) : theirs)
                .after(ours.seconds());
        return liveness.isEmpty()
                ? new Searched(whole, Searcher.of(mode))
                : new Searched(withViewTested(config, whole), OF_LIVENESS, Searcher.of(mode));
    }

    private Searched byTlc(Config config, Optional<Path> graph, Searcher searcher) {
        return new Searched(
                withViewTested(
                        config, graph.map(file -> tlc.writeGraph(config, file)).orElseGet(() -> tlc.check(config))),
                searcher);
    }

    private TlcResult refereed(Config config, Optional<Path> graph, CompiledRun compiled, List<String> liveness) {
        Tlc.Digested referee = tlc.digested(config, graph);
        TlcResult theirs = referee.result();
        return liveness.stream().anyMatch(theirs::blames)
                ? theirs
                : difference(compiled.result().orElseThrow(), compiled.digest(), referee)
                        .map(how -> theirs.inconclusive(how + "; to repeat this, use --search both"))
                        .orElse(theirs);
    }

    private Searched sample(Config config, Simulation sample, Optional<Path> graph, Supplier<TlcResult> byTlc) {
        if (mode == SearchMode.TLC) {
            return new Searched(byTlc.get(), Searcher.TLC);
        }
        CompiledRun compiled = tlc.compiled().simulate(config, sample, graph);
        if (compiled.equals(CompiledRun.UNCONFIRMED) || compiled.handover().equals(Undefined.FAILED_ASSERT)) {
            // TLC's behaviours may be others, so its pass would not settle it.
            TlcResult theirs = byTlc.get();
            return new Searched(
                    theirs.outcome() == Outcome.PASS ? theirs.inconclusive(compiled.handover()) : theirs,
                    Searcher.tlcSince(compiled.handover()));
        }
        return compiled.result()
                .map(ours -> mode == SearchMode.BOTH && ours.outcome() == Outcome.PASS
                        ? new Searched(byTlc.get().after(ours.seconds()), Searcher.of(mode))
                        : new Searched(ours, Searcher.of(SearchMode.COMPILED)))
                .orElseGet(() -> new Searched(byTlc.get(), Searcher.tlcSince(compiled.handover())));
    }

    /** Where several operators fail, each search may come first to another. Samples need not have the same states. */
    static Optional<String> difference(TlcResult ours, String digest, Tlc.Digested referee) {
        TlcResult theirs = referee.result();
        if (theirs.outcome() == Outcome.INCONCLUSIVE) {
            return Optional.empty();
        }
        if (ours.outcome() != theirs.outcome()) {
            return Optional.of(disagreement(ours, theirs));
        }
        if (!ours.isClearPass() || !theirs.isClearPass()) {
            return Optional.empty();
        }
        if (ours.states() != theirs.states()) {
            return Optional.of("the searches disagree: the compiled one finds " + ours.states() + " states, and TLC "
                    + theirs.states());
        }
        return Optional.of("the searches disagree: each finds " + ours.states() + " states, but not the same ones")
                .filter(unused -> !digest.equals(referee.digest()));
    }

    private static String disagreement(TlcResult ours, TlcResult theirs) {
        return "the searches disagree: the compiled one " + finding(ours) + ", and TLC " + finding(theirs);
    }

    private static String finding(TlcResult result) {
        return result.outcome() == Outcome.PASS ? "passes" : "finds that " + result.detail();
    }
}
