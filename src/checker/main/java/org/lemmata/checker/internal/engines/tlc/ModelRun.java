package org.lemmata.checker.internal.engines.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.checker.internal.engines.tlc.Searches.Searched;
import org.lemmata.checker.internal.project.Model;

/** Checks some operators of one model, or seeks some witnesses in it. */
record ModelRun(Model model, JobContext context, TlcEngine engine, Consumer<CheckResult> done) {

    void seek(Job job) {
        new Searches(tlc(), mode())
                .seek(
                        model.config(),
                        job.subjects(),
                        (index, search) ->
                                done.accept(ofWitness(job.checks().get(index), search.result(), search.searcher())));
    }

    /**
     * TLC stops at its first violation, which shows nothing of the other operators, so it runs again without that one.
     * A failure that is no claim's own, such as a deadlock, is the model's and fails all that remain.
     * A doubt about liveness leaves the other operators to a run without it.
     */
    void check(Job job) {
        Config whole = context.configure().apply(model, job.subjects());
        List<Check> remaining = new ArrayList<>(job.checks());
        List<String> operators = new ArrayList<>(whole.checked());
        while (!remaining.isEmpty()) {
            Searched searched = search(whole.checkingOnly(operators));
            TlcResult run = searched.result();
            List<String> concerned = operators.stream()
                    .filter(operator ->
                            run.blames(operator) || (run.livenessInDoubt() && !SafetyForms.includes(spec(), operator)))
                    .toList();
            List<Check> own = remaining.stream()
                    .filter(check -> concerned.contains(check.subject()))
                    .toList();
            boolean othersGoOn = !own.isEmpty() || (run.livenessInDoubt() && !concerned.isEmpty());
            List<Check> decided = othersGoOn ? own : List.copyOf(remaining);
            decided.forEach(check -> done.accept(ofOperator(
                    check,
                    run,
                    SafetyForms.includes(spec(), check.subject()) ? searched.ofSafety() : searched.searcher())));
            remaining.removeAll(decided);
            operators.removeAll(concerned);
            if (!remaining.isEmpty()) {
                context.progress().accept(run.detail() + "; running again for the other claims");
            }
        }
    }

    /** Checks the model up to its first violation, with a trace as short as can be found. */
    private Searched search(Config config) {
        Tlc tlc = context.isOfMutant() ? tlc().comparingWith(context.shipped().specification(model)) : tlc();
        Searches searches = new Searches(tlc, mode());
        if (model.simulation().isPresent()) {
            return searches.simulate(config, model.simulation().get());
        }
        Optional<TlcResult> remote = engine.remote()
                .check(model.id(), context.workspace(), spec(), config, context.limits(), context.progress());
        if (remote.isPresent()) {
            return new Searched(
                    searches.withViewTested(config, tlc.shorten(config, tlc.named(config, remote.get()))),
                    mode() == SearchMode.TLC ? Searcher.TLC : Searcher.tlcSince("the search is distributed"));
        }
        Searched searched = searches.check(config);
        return context.limits().workers() == 1 || searched.searcher().mode() == SearchMode.COMPILED
                ? searched
                : new Searched(tlc.shorten(config, searched.result()), searched.searcher(), searched.ofSafety());
    }

    private SearchMode mode() {
        return engine.search().on(model);
    }

    private Tlc tlc() {
        return new Tlc(context.workspace(), spec(), context.limits(), context.progress());
    }

    private Specification spec() {
        return context.build().specification(model);
    }

    private CheckResult ofOperator(Check check, TlcResult run, Searcher searcher) {
        return new CheckResult(
                check,
                run.outcome(),
                Strength.of(run.isClearPass() && model.simulation().isEmpty()),
                run.bounds(),
                run.states(),
                run.seconds(),
                run.detail(),
                run.violated(),
                run.trace(),
                run.warnings(),
                Optional.of(searcher.on(model)),
                false);
    }

    /** A witness passes when the search for it fails to avoid it. That alone makes no claim hold. */
    private static CheckResult ofWitness(Check check, TlcResult search, Searcher searcher) {
        Outcome outcome = switch (search.outcome()) {
            case FAIL -> Outcome.PASS;
            case PASS -> search.isClearPass() ? Outcome.FAIL : Outcome.INCONCLUSIVE;
            case INCONCLUSIVE, SKIPPED -> Outcome.INCONCLUSIVE;
        };
        String detail = switch (outcome) {
            case PASS -> "";
            case FAIL -> check.subject() + " is never reached, so the claim may be true only for want of cases";
            case INCONCLUSIVE, SKIPPED ->
                search.outcome() == Outcome.PASS
                        ? check.subject() + " was not reached, but the search is only a sample: " + search.detail()
                        : search.detail();
        };
        return new CheckResult(
                check,
                outcome,
                Strength.SAMPLE,
                search.bounds(),
                search.states(),
                search.seconds(),
                detail,
                Optional.empty(),
                search.trace().map(Trace::undiagnosed),
                search.warnings(),
                Optional.of(searcher),
                false);
    }
}
