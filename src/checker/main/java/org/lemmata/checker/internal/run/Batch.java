package org.lemmata.checker.internal.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Engine;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.ledger.Tier;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tlc.Tlc;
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
                        .thenComparing(batch -> batch.checks().get(0).engine() != Engine.LOCKSTEP))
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

    private boolean isWitness() {
        return checks.get(0) instanceof Check.Witness;
    }

    /**
     * Runs the checks.
     *
     * @param configure gives a model its configuration for this run: our operators, and any to be checked beside them
     */
    List<CheckResult> run(Bench bench, Function<Model, Config> configure) {
        if (checks.get(0) instanceof Check.Holds holds) {
            return runModel(bench.tlc(holds.model()), holds.model(), configure.apply(holds.model()), bench.progress());
        }
        if (checks.get(0) instanceof Check.Witness witness) {
            return pair(bench.tlc(witness.model()).seek(witness.model().config(), subjects()), CheckResult::ofWitness);
        }
        if (checks.get(0) instanceof Check.LockStep lockStep) {
            return List.of(bench.lockStep(lockStep));
        }
        if (checks.get(0) instanceof Check.Jpf jpf) {
            return List.of(CheckResult.of(jpf, bench.jpf(jpf)));
        }
        if (checks.get(0).engine() == Engine.JCSTRESS) {
            return List.of(CheckResult.of(checks.get(0), bench.jcstress(checks.get(0))));
        }
        return pair(bench.java().run(checks.get(0).engine().toString(), subjects()), CheckResult::of);
    }

    List<String> subjects() {
        return checks.stream().map(Check::subject).toList();
    }

    private <R> List<CheckResult> pair(List<R> results, BiFunction<Check, R, CheckResult> result) {
        return IntStream.range(0, checks.size())
                .mapToObj(i -> result.apply(checks.get(i), results.get(i)))
                .toList();
    }

    /**
     * TLC stops at its first violation, which shows nothing of the other operators, so it runs again without that one.
     * A failure that is no claim's own, such as a deadlock, is the model's and fails all that remain.
     */
    private List<CheckResult> runModel(Tlc tlc, Model model, Config whole, Consumer<String> progress) {
        List<CheckResult> results = new ArrayList<>();
        List<Check> remaining = new ArrayList<>(checks);
        List<String> operators = new ArrayList<>(whole.checked());
        while (!remaining.isEmpty()) {
            Config config = whole.checkingOnly(operators);
            TlcResult run = model.simulation()
                    .map(sample -> tlc.simulate(config, sample))
                    .orElseGet(() -> tlc.check(config));
            List<Check> blamed = remaining.stream()
                    .filter(check -> run.blames(check.subject()))
                    .toList();
            List<Check> decided = blamed.isEmpty() ? List.copyOf(remaining) : blamed;
            decided.forEach(check -> results.add(CheckResult.of(check, run)));
            remaining.removeAll(decided);
            run.violated().ifPresent(operators::remove);
            if (run.outcome() == Outcome.FAIL && !remaining.isEmpty()) {
                progress.accept(run.detail() + "; running again for the other claims");
            }
        }
        return results;
    }
}
