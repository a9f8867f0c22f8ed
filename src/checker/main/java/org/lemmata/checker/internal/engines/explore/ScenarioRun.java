package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.engines.explore.graph.CallOrder;
import org.lemmata.checker.internal.engines.explore.graph.Client;
import org.lemmata.checker.internal.engines.explore.graph.Event;
import org.lemmata.checker.internal.engines.explore.graph.Graph;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.engines.explore.graph.Observer;
import org.lemmata.checker.internal.engines.explore.graph.Replay;
import org.lemmata.checker.internal.engines.explore.graph.Search;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.Step;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** Searches one scenario, and judges each execution. */
final class ScenarioRun implements Observer {
    /** A wrong result says more than the race or the weak execution behind it, so the search goes on for so many steps. */
    private static final long STEPS_AFTER_SYMPTOM = 100_000;

    private final Request request;
    private final Findings findings;
    private final long deadline;
    private final List<Call> calls;
    private final Graph graph;
    private final Linearizability judge;
    private final Failures failures;
    private final Map<Location, Boolean> minded = new WeakHashMap<>();
    private @Nullable Failure race;
    private @Nullable Failure weak;
    private long steps;
    private long lastStep = Long.MAX_VALUE;

    /**
     * @param world the subject after the scenario's first calls
     * @param specified the same scenario, of the specification's methods
     * @param deadline by {@link System#nanoTime}
     */
    ScenarioRun(
            Request request,
            Findings findings,
            long deadline,
            World world,
            Scenario scenario,
            Specification specification,
            Scenario specified) {
        this.request = request;
        this.findings = findings;
        this.deadline = deadline;
        calls = parts(scenario).flatMap(List::stream).toList();
        CallOrder given = CallOrder.of(parts(scenario).map(List::size).toList());
        graph = graph(request.memory(), world, scenario);
        judge = new Linearizability(
                specification,
                parts(specified).flatMap(List::stream).toList(),
                given,
                request.staleRefusals(),
                this::isOutOfTime);
        failures = new Failures(graph, world, scenario, calls, given);
    }

    static Stream<List<Call>> parts(Scenario scenario) {
        return Stream.concat(scenario.threads().stream(), Stream.of(scenario.after()));
    }

    static Graph graph(MemoryModel memory, World world, Scenario scenario) {
        List<Step> firstSteps = new ArrayList<>();
        int first = 0;
        for (List<Call> part : parts(scenario).toList()) {
            firstSteps.add(
                    world.thread((firstSteps.size() + 1) % (scenario.threads().size() + 1), part, first));
            first += part.size();
        }
        return new Graph(memory, world, firstSteps);
    }

    /** Returns false if a replay has diverged. */
    boolean run(Program program) {
        boolean followed = true;
        if (request.replay().isEmpty()) {
            new Search(graph, program, this).run();
        } else {
            followed = Replay.run(request.replay(), graph, program, this);
        }
        if (race != null) {
            findings.failure = findings.failure == null ? race : findings.failure.and(race.message());
        }
        if (weak != null) {
            fail(weak);
        }
        return followed;
    }

    @Override
    public void completed(boolean mayBeWeak) {
        findings.complete++;
        Client client = new Client(graph, calls.size());
        judge.violation(client).ifPresent(order -> fail(failures.wrongResults(order, judge)));
        if (request.specification().isEmpty()) {
            client.crash().ifPresent(end -> fail(failures.exception(calls.get(end.call()) + " " + end.result() + ".")));
        }
        note(client);
        judgeRobustness(mayBeWeak);
    }

    @Override
    public void stuck(boolean mayBeWeak) {
        findings.waiting++;
        Client client = new Client(graph, calls.size());
        judge.violation(client)
                .ifPresent(order ->
                        fail(failures.stuck(order, "The specification does not wait after these calls and results.")));
        for (int call = 0; call < calls.size(); call++) {
            if ((client.unfinished() >> call & 1) != 0) {
                findings.waits.computeIfAbsent(
                        calls.get(call).code().getName(),
                        any -> failures.stuck(
                                failures.given(),
                                "It happens in every execution, and when the calls take turns too. If that is intended, name a specification that waits."));
            }
        }
        note(client);
        judgeRobustness(mayBeWeak);
    }

    private void note(Client client) {
        List<@Nullable String> results = client.results();
        for (int call = 0; call < calls.size(); call++) {
            String result = results.get(call);
            if (result != null) {
                findings.note(calls.get(call), result);
            }
            if (result != null && result.startsWith("throws ")) {
                String message = calls.get(call) + " " + result + ", and its method never returns.";
                findings.throwers.computeIfAbsent(calls.get(call).code().getName(), any -> failures.exception(message));
            }
        }
    }

    private void judgeRobustness(boolean mayBeWeak) {
        if (mayBeWeak && findings.robust) {
            failures.weak().ifPresent(found -> {
                findings.robust = false;
                if (request.robust()) {
                    weak = found;
                    lastStep = Math.min(lastStep, steps + STEPS_AFTER_SYMPTOM);
                }
            });
        }
    }

    @Override
    public boolean minds(Location location) {
        return race == null
                && minded.computeIfAbsent(location, any -> {
                    String variable = location.declaration();
                    boolean intended = request.intends(variable);
                    if (intended) {
                        findings.intendedRaces.add(variable);
                    }
                    return !intended;
                });
    }

    @Override
    public void raced(Event earlier, Event later) {
        race = failures.race(earlier, later);
        lastStep = Math.min(lastStep, steps + STEPS_AFTER_SYMPTOM);
    }

    @Override
    public void failed(int thread, String message) {
        fail(failures.failed(thread, message));
    }

    private void fail(Failure failure) {
        if (findings.failure == null) {
            findings.failure = failure;
        }
    }

    @Override
    public void missed(String cause) {
        findings.misses++;
        findings.missed.putIfAbsent(cause.replaceFirst(" \\(.*", ""), cause);
    }

    private boolean isOutOfTime() {
        findings.outOfTime |= System.nanoTime() - deadline > 0;
        return findings.outOfTime;
    }

    @Override
    public boolean hasSeenEnough() {
        return findings.failure != null || isOutOfTime() || ++steps > lastStep;
    }
}
