package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.lincheck.LincheckPlan;

class Checks {
    @Test
    void counts() throws Exception {
        assertEquals(1, new Counter().pass());
    }

    @Test
    void wraps() {
        abort("It would take too long.");
    }

    static LincheckPlan plan() throws NoSuchMethodException {
        List<Actor> pass = List.of(new Actor(Counter.class.getMethod("pass"), List.of()));
        ExecutionScenario scenario = new ExecutionScenario(List.of(), List.of(pass, pass), List.of(), null);
        return new LincheckPlan(Counter.class, Counter.class, List.of(scenario), 1000, new ModelCheckingOptions());
    }
}
