package org.lemmata.kit.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.lincheck.LincheckPlan;

class SetPlansTest {

    @Test
    void mapIsFilledAndEachAddPutsAValueOfItsOwn() {
        assertThat(calls(SetPlans.ofMap(SequentialMap.class, Stream.of(Scenario.parse("20 10 : A2 R20 / A2 C10")))))
                .containsExactly(
                        "fill[[20, 10]]", "add[2, 1]", "remove[20]", "add[2, 3]", "contains[10]", "contents[]");
    }

    @Test
    void emptySetIsNotFilled() {
        assertThat(calls(SetPlans.ofSet(SequentialSet.class, Stream.of(Scenario.parse(": A10 / A20")))))
                .containsExactly("add[10]", "add[20]", "contents[]");
    }

    private static List<String> calls(LincheckPlan plan) {
        ExecutionScenario scenario = plan.scenarios().get(0);
        return Stream.of(
                        List.of(scenario.getInitExecution()),
                        scenario.getParallelExecution(),
                        List.of(scenario.getPostExecution()))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(actor -> actor.getMethod().getName() + actor.getArguments())
                .toList();
    }
}
