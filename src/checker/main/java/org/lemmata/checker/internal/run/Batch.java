package org.lemmata.checker.internal.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Engine;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.ledger.Tier;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.SafetyForms;
import org.lemmata.checker.internal.tlc.TlcResult;

/** Checks that one run of an engine can serve: a model's operators or witnesses, Lincheck's or JUnit's methods, or any one other. */
record Batch(String name, List<Check> checks) {

    /** The longest come first, as far as can be told, so that the cores finish together. */
    static List<Batch> of(Collection<Check> checks) {
        return checks.stream()
                .distinct()
                .collect(groupingBy(Batch::nameFor, LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(entry -> new Batch(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Batch::tier)
                        .reversed()
                        .thenComparing(Batch::isWitness)
                        .thenComparing(Batch::canWait))
                .toList();
    }

    private static String nameFor(Check check) {
        if (check instanceof Check.Java && !check.needsAllCores()) {
            return check.engine() + " (" + check.tier() + ")";
        }
        return check.engine() + " " + check.where() + (check instanceof Check.Witness ? " witnesses" : "");
    }

    /** The tier of the model or the methods, which says how long a run may take. */
    Tier tier() {
        return checks.get(0) instanceof Check.Witness witness
                ? witness.model().tier()
                : checks.get(0).tier();
    }

    boolean needsAllCores() {
        return checks.get(0).needsAllCores();
    }

    /** Lock-step uses one core, so a long run of it should start early. In the quick tier it is short, and the models are not. */
    private boolean canWait() {
        return (checks.get(0).engine() == Engine.LOCKSTEP) == (tier() == Tier.QUICK);
    }

    private boolean isWitness() {
        return checks.get(0) instanceof Check.Witness;
    }

    /**
     * Runs the checks, and gives each result to {@code done} as it comes.
     *
     * @param configure gives a model its configuration for this run: our operators, and any to be checked beside them
     */
    void run(Bench bench, Function<Model, Config> configure, Consumer<CheckResult> done) {
        Check first = checks.get(0);
        if (first instanceof Check.Holds holds) {
            runModel(bench, holds.model(), configure.apply(holds.model()), done);
        } else if (first instanceof Check.Witness witness) {
            bench.tlc(witness.model())
                    .seek(
                            witness.model().config(),
                            subjects(),
                            (index, search) -> done.accept(CheckResult.ofWitness(checks.get(index), search)));
        } else if (first instanceof Check.LockStep lockStep) {
            done.accept(bench.lockStep(lockStep));
        } else if (first instanceof Check.Jpf jpf) {
            done.accept(CheckResult.of(jpf, bench.jpf(jpf)));
        } else if (first.engine() == Engine.JCSTRESS) {
            done.accept(CheckResult.of(first, bench.jcstress(first)));
        } else {
            bench.java()
                    .run(
                            first.engine().toString(),
                            subjects(),
                            (index, run) -> done.accept(CheckResult.of(checks.get(index), run)));
        }
    }

    List<String> subjects() {
        return checks.stream().map(Check::subject).toList();
    }

    /**
     * TLC stops at its first violation, which shows nothing of the other operators, so it runs again without that one.
     * A failure that is no claim's own, such as a deadlock, is the model's and fails all that remain.
     * A doubt about liveness leaves the other operators to a run without it.
     */
    private void runModel(Bench bench, Model model, Config whole, Consumer<CheckResult> done) {
        List<Check> remaining = new ArrayList<>(checks);
        List<String> operators = new ArrayList<>(whole.checked());
        while (!remaining.isEmpty()) {
            TlcResult run = bench.search(model, whole.checkingOnly(operators));
            List<String> concerned = operators.stream()
                    .filter(operator -> run.blames(operator)
                            || (run.livenessInDoubt()
                                    && !SafetyForms.includes(bench.subject().specification(model), operator)))
                    .toList();
            List<Check> own = remaining.stream()
                    .filter(check -> concerned.contains(check.subject()))
                    .toList();
            boolean othersGoOn = !own.isEmpty() || (run.livenessInDoubt() && !concerned.isEmpty());
            List<Check> decided = othersGoOn ? own : List.copyOf(remaining);
            decided.forEach(check -> done.accept(CheckResult.of(check, run)));
            remaining.removeAll(decided);
            operators.removeAll(concerned);
            if (!remaining.isEmpty()) {
                bench.progress().accept(run.detail() + "; running again for the other claims");
            }
        }
    }
}
