package org.lemmata.kit.set;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;

/** Lincheck's plans for a set or a map. Each scenario fills it, runs the threads, and ends by comparing its contents. */
public final class SetPlans {
    private SetPlans() {}

    public static LincheckPlan ofSet(Class<? extends SequentialSet> clients, Stream<Scenario> scenarios) {
        return plan(clients, SequentialSet.class, scenarios.map(scenario -> line(scenario, false)));
    }

    /** Each add puts a value of its own. */
    public static LincheckPlan ofMap(Class<? extends SequentialMap> clients, Stream<Scenario> scenarios) {
        return plan(clients, SequentialMap.class, scenarios.map(scenario -> line(scenario, true)));
    }

    /** Lincheck is not to look at the filling. It can skip only calls within an operation, and goes by the receiver's class. */
    private static LincheckPlan plan(Class<?> clients, Class<?> specification, Stream<String> lines) {
        return LincheckPlan.of(clients, specification, lines.toArray(String[]::new))
                .withOptions(options -> options.addGuarantee(
                        forClasses(name -> name.equals(clients.getName()) || name.equals(clients.getCanonicalName()))
                                .methods("addEach")
                                .ignore()));
    }

    private static String line(Scenario scenario, boolean withValues) {
        // Lincheck can fail to print a trace whose first thread has only an initial part.
        String fill = scenario.tree().isEmpty() ? "" : "fill(" + scenario.tree() + ") : ";
        StringJoiner line = new StringJoiner(" / ", fill, " : contents()");
        int value = 0;
        for (List<Operation> script : scenario.scripts()) {
            StringJoiner calls = new StringJoiner(" ");
            for (Operation call : script) {
                value++;
                calls.add(call.kind().name().toLowerCase(Locale.ROOT) + "(" + call.key()
                        + (withValues && call.kind() == Operation.Kind.ADD ? ", " + value : "") + ")");
            }
            line.add(calls.toString());
        }
        return line.toString();
    }
}
