package org.lemmata.checker.internal.engines.tlc.sequential;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lincheck.LincheckPlan;

/**
 * A {@link SequentialCheck} in an engine's child JVM: the scenarios to run on the class, and the judge of their histories. It
 * throws {@link IllegalArgumentException} if the class, the model and the scenarios do not fit each other.
 */
public final class Trial {
    static final String GRAPH = "graph";
    static final String REQUEST = "request.json";

    private final Class<?> type;
    private final Behaviour behaviour;
    private final Request request;
    private final Map<Actor, String> calls = new HashMap<>();
    private final Set<String> notCompared = new TreeSet<>();
    private final List<ExecutionScenario> scenarios = new ArrayList<>();
    private final IdentityHashMap<ExecutionScenario, Scenario> inModel = new IdentityHashMap<>();
    private int leftOut;
    private String refusal = "";

    record Request(List<String> methods, Workload workload) {}

    /** @param folder as {@link SequentialRun} fills it */
    public Trial(Class<?> type, Path folder) throws IOException {
        this.type = type;
        this.behaviour = new Behaviour(new Graph(folder.resolve(GRAPH)));
        this.request = Output.JSON.readValue(folder.resolve(REQUEST).toFile(), Request.class);
        behaviour.calls().forEach(this::learn);
        for (String line : request.workload().scenarios()) {
            if (!add(line)) {
                throw new IllegalArgumentException(
                        "In the scenario \"" + line + "\", the specification can leave a call waiting for ever");
            }
        }
        for (Scenario generated : new Generator(behaviour, request.workload().calls()).scenarios()) {
            leftOut += add(generated.toString()) ? 0 : 1;
        }
        request.methods().forEach(this::requireCalled);
    }

    private void learn(String call) {
        Actor actor = parse(call + " / " + call).getParallelExecution().get(0).get(0);
        calls.put(actor, call);
        boolean hasResult = actor.getMethod().getReturnType() != void.class;
        if (hasResult && !behaviour.isCompared(call)) {
            notCompared.add(actor.getMethod().getName());
        }
    }

    private ExecutionScenario parse(String line) {
        return LincheckPlan.of(type, line).scenarios().get(0);
    }

    private boolean add(String line) {
        ExecutionScenario parsed = parse(line);
        Scenario scenario = new Scenario(
                texts(parsed.getInitExecution()),
                parsed.getParallelExecution().stream().map(this::texts).toList(),
                texts(parsed.getPostExecution()));
        if (scenario.canGetStuck(behaviour)) {
            return false;
        }
        scenarios.add(parsed);
        inModel.put(parsed, scenario);
        return true;
    }

    private List<String> texts(List<Actor> actors) {
        return actors.stream().map(this::text).toList();
    }

    private String text(Actor actor) {
        String call = calls.get(actor);
        if (call == null) {
            throw new IllegalArgumentException(
                    "A scenario calls " + actor + ", but under 'methods' the model allows only " + behaviour.calls());
        }
        return call;
    }

    private void requireCalled(String method) {
        boolean isCalled = inModel.values().stream()
                .flatMap(scenario -> scenario.parts().stream())
                .flatMap(List::stream)
                .anyMatch(call -> call.startsWith(method + "("));
        if (!isCalled) {
            throw new IllegalArgumentException("No scenario that the specification can finish calls " + method);
        }
    }

    public List<ExecutionScenario> scenarios() {
        return scenarios;
    }

    /** In the notation of a plan. */
    public String text(ExecutionScenario scenario) {
        return requireNonNull(inModel.get(scenario)).toString();
    }

    public String bounds() {
        int threads = scenarios.stream()
                .mapToInt(ExecutionScenario::getNThreads)
                .max()
                .orElse(0);
        return Text.count(scenarios.size(), "scenario") + " of " + threads + " threads";
    }

    /** The most for each scenario. */
    public int runs() {
        return request.workload().runs();
    }

    /** Whether a history is linearizable. */
    public boolean allows(ExecutionScenario scenario, History history) {
        Scenario own = requireNonNull(inModel.get(scenario));
        boolean allowed = own.explains(behaviour, history);
        if (!allowed) {
            refusal = "No order of these calls gives their results in the specification:\n" + own.describe(history)
                    + "\n";
        }
        return allowed;
    }

    /** The same result, which also says what was left out, and shows any history that was not allowed. */
    public JavaResult explained(JavaResult result) {
        String bounds = result.bounds()
                + (leftOut == 0 ? "" : ", without " + leftOut + " that the specification may not finish")
                + (notCompared.isEmpty() ? "" : "; results not compared: " + String.join(", ", notCompared));
        return new JavaResult(result.outcome(), result.exhaustive(), bounds, result.runs(), refusal + result.detail());
    }
}
