package org.lemmata.checker.internal.engines.api;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lemmata.checker.internal.project.Tier;

/**
 * Checks that one run of an engine serves.
 *
 * @param name tells it from the engine's other jobs
 * @param tier says how long the run may take
 */
public record Job(String name, List<Check> checks, Tier tier, Start start) {

    /** When to start it among the jobs of its tier. The longest come first, so that the cores finish together. */
    public enum Start {
        EARLY,
        ANY_TIME,
        LATE,
        LAST
    }

    public Job(String name, List<Check> checks) {
        this(name, checks, checks.get(0).tier(), Start.ANY_TIME);
    }

    /** A job for each name that the checks are given. */
    public static List<Job> group(
            List<Check> checks, Function<Check, String> name, BiFunction<String, List<Check>, Job> job) {
        return checks.stream().collect(groupingBy(name, LinkedHashMap::new, toList())).entrySet().stream()
                .map(named -> job.apply(named.getKey(), named.getValue()))
                .toList();
    }

    public Check first() {
        return checks.get(0);
    }

    public Engine engine() {
        return first().engine();
    }

    public List<String> subjects() {
        return checks.stream().map(Check::subject).toList();
    }

    /** Has its engine run it, if that is there. */
    public void run(JobContext context, Consumer<CheckResult> done) {
        engine().missing()
                .ifPresentOrElse(
                        reason -> checks.forEach(check -> done.accept(CheckResult.skipped(check, reason))),
                        () -> engine().run(this, context, done));
    }
}
