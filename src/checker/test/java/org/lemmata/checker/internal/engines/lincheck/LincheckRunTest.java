package org.lemmata.checker.internal.engines.lincheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.lincheck.Expect.Verdict;
import org.lemmata.checker.lincheck.LincheckPlan;

/** Runs all the cases in one child JVM, since Lincheck takes seconds to start. */
class LincheckRunTest {
    @TestFactory
    Stream<DynamicTest> eachCaseGetsItsVerdict() {
        Map<String, String> printed = new HashMap<>();
        try (Workspace workspace = new Workspace()) {
            Limits limits = new Limits(Duration.ofMinutes(10), Optional.empty(), 1, true);
            new ChildJvm(workspace, workspace.newFolder(), ChildJvm.ownClasspath(), limits)
                    .run(LincheckRunTest.class, List.of(), line -> {
                        printed.put(line.replaceFirst(" .*", ""), line.replaceFirst(".*? ", ""));
                        return true;
                    });
        }
        return cases().map(type -> dynamicTest(type.getSimpleName(), () -> {
            assertThat(printed).containsKey(type.getSimpleName());
            JavaResult result = new ObjectMapper().readValue(printed.get(type.getSimpleName()), JavaResult.class);
            Expect expected = type.getAnnotation(Expect.class);

            assertThat(verdict(result)).as(result.toString()).isEqualTo(expected.value());
            assertThat(result.detail()).contains(expected.cause());
            assertThat(result.detail().isEmpty())
                    .as(result.detail())
                    .isEqualTo(expected.cause().isEmpty());
        }));
    }

    private static Verdict verdict(JavaResult result) {
        return switch (result.outcome()) {
            case PASS -> result.exhaustive() ? Verdict.ALL : Verdict.SAMPLE;
            case FAIL -> Verdict.BROKEN;
            default -> Verdict.INCONCLUSIVE;
        };
    }

    private static Stream<Class<?>> cases() {
        return Stream.of(
                        SeenCases.class,
                        UnswitchedCases.class,
                        UnlikeJavaCases.class,
                        PartialSearchCases.class,
                        MissedFaultCases.class)
                .flatMap(cases -> Stream.of(cases.getDeclaredClasses()))
                .filter(type -> type.isAnnotationPresent(Expect.class))
                .sorted(Comparator.comparing(Class::getName));
    }

    public static void main(String[] arguments) throws IOException {
        ChildJvm.adopt();
        for (Class<?> type : cases().toList()) {
            long start = System.nanoTime();
            JavaResult result = LincheckRun.run(plan(type)).taking((System.nanoTime() - start) / 1e9);
            System.out.println("\n" + type.getSimpleName() + " " + new ObjectMapper().writeValueAsString(result));
        }
        System.exit(0);
    }

    private static LincheckPlan plan(Class<?> type) {
        Expect expected = type.getAnnotation(Expect.class);
        List<List<Actor>> threads = Stream.of(expected.threads().split(" ", -1))
                .map(word -> actors(type, word))
                .toList();
        ExecutionScenario scenario = new ExecutionScenario(List.of(), threads, actors(type, expected.after()), null);
        ModelCheckingOptions options = new ModelCheckingOptions()
                .addGuarantee(forClasses(name -> true).methods("ignored").ignore())
                .addGuarantee(forClasses(name -> true).methods("oneStep").treatAsAtomic());
        Class<?> specification = expected.specification() == Object.class ? type : expected.specification();
        return new LincheckPlan(type, specification, List.of(scenario), expected.interleavings(), options);
    }

    private static List<Actor> actors(Class<?> type, String word) {
        return Stream.of(word.split(",", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> new Actor(method(type, name), List.of()))
                .toList();
    }

    private static Method method(Class<?> type, String name) {
        try {
            return type.getMethod(name);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
