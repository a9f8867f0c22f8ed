package org.lemmata.prover.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lemmata.prover.internal.tla.Way;

/**
 * A proof from a contradiction would show nothing. So what can happen at the small size must not be refuted at any size.
 *
 * @param neverEnabled the steps that cannot happen at the small size
 */
record Vacuity(List<String> gaps, List<String> neverEnabled) {
    static Vacuity of(Induction any, SmallSize small, Decider decider, Set<String> lemmas) {
        Vacuity found = new Vacuity(new ArrayList<>(), new ArrayList<>());
        Induction example = small.induction;
        List<Obligation> neverStarts = example.starts.stream()
                .map(way -> new Obligation(
                        Obligation.INITIALLY, "", "", Map.of(), Optional.of(way), example.values.terms.no))
                .toList();
        if (neverStarts.stream().noneMatch(start -> small.isRefuted(start, lemmas))) {
            found.gaps.add("no initial state was found that satisfies the assumptions");
        }
        Set<String> possible = new HashSet<>();
        for (Way way : example.steps) {
            if (!possible.contains(example.nameOf(way)) && small.isRefuted(impossible(example, way), lemmas)) {
                // A test of every process's label, as in PlusCal's Terminating, names a step only at the small size.
                possible.addAll(List.of(example.nameOf(way), way.action()));
            }
        }
        any.steps.stream()
                .collect(groupingBy(any::nameOf, LinkedHashMap::new, toList()))
                .forEach((step, ways) -> {
                    if (!possible.contains(step)) {
                        found.neverEnabled.add(step);
                    } else if (ways.stream()
                            .allMatch(way -> decider.contradicts(
                                    any.lemmas.addTo(impossible(any, way), lemmas), any.constants.assumed))) {
                        found.gaps.add(step + " can happen at the small size, and yet is found to be impossible");
                    }
                });
        return found;
    }

    private static Obligation impossible(Induction induction, Way way) {
        return new Obligation(
                induction.nameOf(way), "", "", induction.hypotheses, Optional.of(way), induction.values.terms.no);
    }
}
