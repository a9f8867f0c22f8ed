package org.lemmata.checker.lincheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LincheckPlanTest {

    static class Hidden {
        public void inherited() {}
    }

    public static class Subject<E> extends Hidden implements Consumer<String> {
        public void push(E item) {}

        public void take() {}

        public void all(int small, long large, boolean flag, String text, TimeUnit unit, List<Long> list) {}

        public void drop(int index) {}

        public void drop(Object item) {}

        @Override
        public void accept(String text) {}

        public static void shared() {}
    }

    private static ExecutionScenario parse(String text) {
        return LincheckPlan.of(Subject.class, text).scenarios().get(0);
    }

    private static List<String> calls(List<Actor> actors) {
        return actors.stream()
                .map(actor -> actor.getMethod().getName() + actor.getArguments())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "push(1) take() / take() | [] [[push[1], take[]], [take[]]] []",
                "push(1):take()/take()/take() | [push[1]] [[take[]], [take[]], [take[]]] []",
                "take() / take() : push( -1 ) | [] [[take[]], [take[]]] [push[-1]]",
                "take() : drop('a') / accept('b') : inherited() | [take[]] [[drop[a]], [accept[b]]] [inherited[]]"
            })
    void readsEachPart(String text, String parts) {
        ExecutionScenario scenario = parse(text);

        assertThat(calls(scenario.getInitExecution()) + " "
                        + scenario.getParallelExecution().stream()
                                .map(LincheckPlanTest::calls)
                                .toList()
                        + " " + calls(scenario.getPostExecution()))
                .isEqualTo(parts);
    }

    @Test
    void argumentsGetTheTypesOfTheirParameters() {
        ExecutionScenario scenario = parse("all(1, 2, true, 'a / b : c)', DAYS, [3, 4]) / take()");

        assertThat(scenario.getParallelExecution().get(0).get(0).getArguments())
                .containsExactly(1, 2L, true, "a / b : c)", TimeUnit.DAYS, List.of(3L, 4L));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "steal() / take() | has no public instance method steal; it has accept(String), all(",
                "shared() / take() | has no public instance method shared",
                "notify() / take() | has no public instance method notify",
                "take(1) / take() | the arguments of take do not fit take()",
                "accept(1) / take() | do not fit accept(String)",
                "push(9999999999) / take() | do not fit push(Object)",
                "push(null) / take() | do not fit push(Object)",
                "all(1, 2, true, 'a', DAYS, ['b']) / take() | do not fit all(",
                "drop(1) / take() | could mean drop(Object) or drop(int)",
                "push(1) take() | needs two threads",
                "push(1) : take() | needs two threads",
                "take() / | expected a call, such as take(), at the end",
                "take / take() | expected ( after take",
                "push(1.5) / take() | expected a comma or ) at \".5) / take()\"",
                "take() / push( | expected a number",
                "take() / take() : take() / take() | expected the end at \"/ take()\"",
                "take() / take(); take() | expected the end"
            })
    void saysWhatIsWrong(String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(text)).withMessageContainingAll(text, message);
    }

    static class Base<T> {
        public void add(T item, List<T> more) {}
    }

    static class Middle<U> extends Base<U> {}

    public static class OfLongs extends Middle<Long> {}

    public static class OfStrings extends Middle<String> {}

    @Test
    void anInheritedTypeVariableIsWhatTheSubjectMakesIt() {
        String text = "add(1, [2]) / add(3, [])";

        assertThat(LincheckPlan.of(OfLongs.class, text)
                        .scenarios()
                        .get(0)
                        .getParallelExecution()
                        .get(0)
                        .get(0)
                        .getArguments())
                .containsExactly(1L, List.of(2L));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LincheckPlan.of(OfStrings.class, text))
                .withMessageContaining("do not fit");
    }

    @Test
    void twoLinesAreNotOneScenario() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parse("take() / take()\ntake() / take()"))
                .withMessageContaining("several lines");
    }

    @Test
    void specificationMustHaveTheMethod() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LincheckPlan.of(Subject.class, Hidden.class, "inherited() / push(1)"))
                .withMessageContaining("has no public method push(Object)");
    }
}
