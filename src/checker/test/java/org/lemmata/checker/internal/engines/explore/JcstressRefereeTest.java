package org.lemmata.checker.internal.engines.explore;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.openjdk.jcstress.Main;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.processors.JCStressTestProcessor;

/**
 * Every outcome that jcstress sees on this machine must be one that explore gives for the same class. It runs one class,
 * or with {@code -Dlemmata.litmus=all} each of them, in each of jcstress's configurations of the JVM.
 */
class JcstressRefereeTest {
    private static final boolean ALL = "all".equals(System.getProperty("lemmata.litmus"));
    private static final String OPTIONS = "-iters 1 -sc false -af NONE -pth false "
            + (ALL ? "-f 1 -fsm 2 -time 1000" : "-f 2 -time 700 -jvmArgs -XX:-TieredCompilation");
    private static final Path SOURCE =
            Path.of("test/java", JcstressLitmus.class.getName().replace('.', '/') + ".java");

    @Test
    void exploreGivesEveryOutcomeThatJcstressSees() throws Exception {
        assumeTrue(Runtime.getRuntime().availableProcessors() >= 2, "jcstress needs a core for each actor");
        List<Class<?>> tests = ALL ? allTests() : List.of(JcstressLitmus.Together.class);
        Collection<TestResult> forks = stress(tests);

        SoftAssertions softly = new SoftAssertions();
        for (Class<?> test : tests) {
            Map<String, Long> seen = samples(test, forks);
            Set<String> allowed = outcomes(test, "java");
            Set<String> sequential = outcomes(test, "sc");
            System.out.printf(
                    "jcstress %s: %,d samples, %d of explore's %d outcomes %s; not sequentially consistent: %s%n",
                    test.getSimpleName(),
                    seen.values().stream().mapToLong(Long::longValue).sum(),
                    seen.size(),
                    allowed.size(),
                    seen,
                    seen.keySet().stream()
                            .filter(outcome -> !sequential.contains(outcome))
                            .collect(joining("; ")));
            softly.assertThat(seen.keySet())
                    .as(test.getSimpleName())
                    .isNotEmpty()
                    .isSubsetOf(allowed);
        }
        softly.assertAll();
    }

    /** The comparison would be empty if explore allowed everything. */
    @Test
    void exploreAllowsTheWeakOutcomeOnlyWhereJavaDoes() {
        assertThat(outcomes(JcstressLitmus.StoreBufferingOpaque.class, "java")).contains("0, 0");
        assertThat(outcomes(JcstressLitmus.StoreBufferingOpaque.class, "sc")).doesNotContain("0, 0");
        assertThat(outcomes(JcstressLitmus.StoreBufferingVolatile.class, "java"))
                .doesNotContain("0, 0");
    }

    private static List<Class<?>> allTests() {
        return Stream.of(JcstressLitmus.class.getClasses())
                .filter(type -> type.isAnnotationPresent(JCStressTest.class))
                .toList();
    }

    /** As jcstress writes them. */
    private static Set<String> outcomes(Class<?> test, String memory) {
        return Outcomes.of(test.getClassLoader(), test.getName(), "first() / second()", memory).keySet().stream()
                .map(results -> String.join(", ", results))
                .collect(toSet());
    }

    private static Map<String, Long> samples(Class<?> test, Collection<TestResult> forks) {
        Map<String, Long> counts = new TreeMap<>();
        for (TestResult fork : forks) {
            if (fork.getName().equals(test.getCanonicalName())) {
                assertThat(fork.status())
                        .as("%s: %s", fork.getName(), fork.getMessages())
                        .isEqualTo(Status.NORMAL);
                assertThat(fork.getTotalCount())
                        .as("samples of %s", fork.getName())
                        .isPositive();
                fork.getStateKeys().forEach(outcome -> counts.merge(outcome, fork.getCount(outcome), Long::sum));
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private static Collection<TestResult> stress(List<Class<?>> tests) throws Exception {
        try (Workspace workspace = new Workspace()) {
            Path generated = workspace.newFolder();
            Javac.compile(SOURCE, JCStressTestProcessor.class, new Sources(), ChildJvm.ownClasspath(), generated);
            // The classes that explore reads come first, so that jcstress runs the very same.
            List<Path> classpath = Stream.concat(ChildJvm.ownClasspath().stream(), Stream.of(generated))
                    .toList();
            String names = tests.stream()
                    .map(test -> Pattern.quote(test.getCanonicalName()) + "$")
                    .collect(joining("|"));
            Path folder = workspace.newFolder();
            List<String> output = new ArrayList<>();
            Limits limits = new Limits(Duration.ofMinutes(20), Optional.empty(), 2, false);
            new ChildJvm(workspace, folder, classpath, limits)
                    .run(
                            Main.class,
                            Stream.concat(Stream.of(OPTIONS.split(" ")), Stream.of("-t", names))
                                    .toList(),
                            output::add);

            List<Path> files = Folders.files(folder, ".bin.gz");
            assertThat(files).as(() -> String.join("\n", output)).hasSize(1);
            InProcessCollector results = new InProcessCollector();
            DiskReadCollector reader = new DiskReadCollector(files.get(0).toString(), results);
            reader.dump();
            reader.close();
            return results.getTestResults();
        }
    }
}
