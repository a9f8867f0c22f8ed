package org.lemmata.prover.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;

/** A try at the obligations of an invariant, or of a claim, and what came of it. */
final class Attempt {
    /** After so many obligations have failed, no more are tried. */
    private static final int MOST_GAPS = 3;

    final List<String> gaps = new ArrayList<>();
    final Map<String, Proof.Counterexample> without = new LinkedHashMap<>();
    Optional<Proof.Counterexample> counterexample = Optional.empty();

    /** Those that it was given and, once it has succeeded, only those that it needs. */
    final Set<String> lemmas;

    private final Decider decider;
    private final Induction induction;
    private final BiFunction<Induction, Obligation.Filter, List<Obligation>> obligations;
    private final SmallSize small;
    private final List<Obligation> failed = new ArrayList<>();
    private List<Shown> shown = new ArrayList<>();

    /** @param bare without what the lemmas say */
    private record Shown(Obligation bare, Decider.Decision decision) {}

    Attempt(
            Decider decider,
            Induction induction,
            SmallSize small,
            BiFunction<Induction, Obligation.Filter, List<Obligation>> obligations,
            Collection<String> lemmas) {
        this.decider = decider;
        this.induction = induction;
        this.small = small;
        this.obligations = obligations;
        this.lemmas = new LinkedHashSet<>(lemmas);
    }

    /** Ends at the first counterexample, since the invariant must then change in any case. */
    void run() {
        for (Obligation bare : obligations.apply(induction, Obligation.Filter.ALL)) {
            if (counterexample.isEmpty() && gaps.size() < MOST_GAPS && !gaps.contains(bare.failure())) {
                decide(bare, lemmas).ifPresentOrElse(shown::add, () -> {
                    failed.add(bare);
                    gaps.add(bare.failure());
                    counterexample = small.refute(alike(bare, small), lemmas);
                });
            }
        }
        if (!gaps.isEmpty() && counterexample.isEmpty()) {
            refuteAt(small);
        }
        if (!gaps.isEmpty()) {
            lemmas.stream()
                    .filter(induction.lemmas.refused::containsKey)
                    .forEach(lemma -> gaps.add("the lemma " + lemma + " is of no use, as the prover cannot translate "
                            + induction.lemmas.refused.get(lemma)));
        }
    }

    /** The solver is slow to give up. So it tries its hardest only if there is no small counterexample. */
    private Optional<Shown> decide(Obligation bare, Set<String> given) {
        return decider.decide(
                        induction.lemmas.addTo(bare, given),
                        induction.constants.assumed,
                        () -> small.refute(alike(bare, small), given).isEmpty())
                .map(decision -> new Shown(bare, decision));
    }

    /** The obligations at a small size that would fail in the same words. */
    private List<Obligation> alike(Obligation bare, SmallSize size) {
        return obligations.apply(size.induction, bare.alike()).stream()
                .filter(each -> each.failure().equals(bare.failure()))
                .toList();
    }

    /** A step may have another name at a small size. So any that breaks the same conjunct will do, if no better is found. */
    void refuteAt(SmallSize size) {
        counterexample = first(failed, bare -> size.refute(alike(bare, size), lemmas))
                .or(() -> first(
                        failed,
                        bare -> size.refute(
                                obligations.apply(size.induction, (step, subject) -> subject.equals(bare.subject())),
                                lemmas)));
    }

    /** Takes away each lemma, but for these, without which it still succeeds. */
    void dropUnneeded(Set<String> kept) {
        for (String lemma : List.copyOf(lemmas)) {
            if (!kept.contains(lemma)) {
                lemmas.remove(lemma);
                redoWithout(lemma).ifPresentOrElse(redone -> shown = redone, () -> lemmas.add(lemma));
            }
        }
    }

    private Optional<List<Shown>> redoWithout(String lemma) {
        List<Shown> redone = new ArrayList<>();
        for (Shown each : shown) {
            Optional<Shown> again =
                    each.decision.used().contains(lemma) ? decide(each.bare, lemmas) : Optional.of(each);
            if (again.isEmpty()) {
                return Optional.empty();
            }
            redone.add(again.get());
        }
        return Optional.of(redone);
    }

    /** Seeks what goes wrong without a conjunct or a lemma. The earliest conjunct that it was used for tells the most. */
    void explain(String name) {
        List<String> order = Stream.concat(
                        induction.invariant.conjuncts.stream().map(Invariant.Conjunct::name),
                        shown.stream().map(each -> each.bare.subject()))
                .distinct()
                .toList();
        Set<String> seen = new HashSet<>();
        List<Obligation> exposed = shown.stream()
                .filter(each -> each.decision.used().contains(name))
                .map(Shown::bare)
                .filter(bare -> !bare.subject().equals(name) && seen.add(bare.failure()))
                .sorted(Comparator.comparing(bare -> order.indexOf(bare.subject())))
                .toList();
        Set<String> others = new LinkedHashSet<>(lemmas);
        others.remove(name);
        Set<Term> own = small.induction.invariant.saidOnlyBy(name);
        first(
                        exposed,
                        bare -> small.refute(
                                alike(bare, small).stream()
                                        .map(each -> each.without(own))
                                        .toList(),
                                others))
                .ifPresent(found -> without.put(name, found));
    }

    private static Optional<Proof.Counterexample> first(
            List<Obligation> all, Function<Obligation, Optional<Proof.Counterexample>> refute) {
        return all.stream().map(refute).filter(Optional::isPresent).findFirst().flatMap(found -> found);
    }

    int count() {
        return shown.size();
    }

    Stream<String> trusted() {
        return shown.stream().flatMap(each -> each.decision.trusted().stream());
    }

    /** Adds what each step used, by conjunct. */
    void addNeeds(Map<String, Map<String, List<String>>> needs) {
        for (Shown each : shown) {
            needs.computeIfAbsent(each.bare.subject(), any -> new LinkedHashMap<>())
                    .compute(each.bare.step(), (step, earlier) -> {
                        Set<String> used = new TreeSet<>(each.decision.used());
                        used.addAll(earlier == null ? List.of() : earlier);
                        return List.copyOf(used);
                    });
        }
    }
}
