package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;

/** What the tests of {@link Explorer} share. */
final class Exploring {
    private final String subject;
    private String specification = "";
    private MemoryModel memory = MemoryModel.JAVA;
    private List<String> races = List.of();
    private boolean robust;
    private boolean staleRefusals;

    private Exploring(String subject) {
        this.subject = subject;
    }

    static Exploring exploring(Class<?> type, Object... arguments) {
        return new Exploring(type.getName() + Call.text(List.of(arguments)));
    }

    Exploring against(Class<?> type) {
        specification = type.getName();
        return this;
    }

    Exploring underSc() {
        memory = MemoryModel.SC;
        return this;
    }

    Exploring allowing(String... variables) {
        races = List.of(variables);
        return this;
    }

    Exploring robust() {
        robust = true;
        return this;
    }

    Exploring withStaleRefusals() {
        staleRefusals = true;
        return this;
    }

    /** Without parentheses, the text is a list of operations. */
    Explored run(String text, String replay) {
        boolean isScenario = text.contains("(");
        return Explorer.explore(
                new Request(
                        subject,
                        specification,
                        isScenario ? List.of(text) : List.of(),
                        isScenario ? "" : text,
                        Request.USUAL_CALLS,
                        memory,
                        races,
                        robust,
                        staleRefusals,
                        replay),
                getClass().getClassLoader(),
                Duration.ofMinutes(2));
    }

    Explored holds(String text) {
        Explored found = run(text, "");
        assertThat(found.exhaustive())
                .as(found.outcome() + ": " + found.detail())
                .isTrue();
        assertThat(found.executions()).isPositive();
        return found;
    }

    /** Every failure must come again in a replay. */
    Failure fails(String text, String kind) {
        Explored found = run(text, "");
        assertThat(found.failure().map(Failure::kind))
                .as(found.outcome() + ": " + found.detail())
                .contains(kind);
        Failure failure = found.failure().orElseThrow();
        if (!failure.replay().isEmpty()) {
            Explored again = run(failure.scenario(), failure.replay());
            assertThat(again.failure().map(Failure::kind)).as(again.detail()).contains(kind);
            assertThat(again.failure().orElseThrow().steps()).hasSameSizeAs(failure.steps());
        }
        return failure;
    }

    void cannotSee(String text, Outcome outcome, String what) {
        Explored found = run(text, "");
        assertThat(found.outcome()).as(found.detail()).isEqualTo(outcome);
        assertThat(found.exhaustive()).isFalse();
        assertThat(found.detail()).contains(what);
    }
}
