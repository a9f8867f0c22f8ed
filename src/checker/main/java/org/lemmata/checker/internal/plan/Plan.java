package org.lemmata.checker.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Job;

/** Has each engine put its checks in jobs, and puts those in order. */
public final class Plan {
    private Plan() {}

    /** The longest come first, as far as can be told, so that the cores finish together. The rest keep their order. */
    public static List<Job> of(Collection<Check> checks) {
        Map<Check, Integer> places = new LinkedHashMap<>();
        checks.forEach(check -> places.putIfAbsent(check, places.size()));
        return places.keySet().stream().collect(groupingBy(Check::engine)).entrySet().stream()
                .flatMap(own -> own.getKey().plan(own.getValue()).stream())
                .sorted(Comparator.comparing(Job::tier)
                        .reversed()
                        .thenComparing(Job::start)
                        .thenComparing(job -> requireNonNull(places.get(job.first()))))
                .toList();
    }
}
