package org.lemmata.checker.internal.engines.jcstress;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.openjdk.jcstress.JCStress;
import org.openjdk.jcstress.Options;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;
import org.openjdk.jcstress.vm.VMSupport;

/**
 * Runs the jcstress tests in one source file. jcstress ends normally when a test did not run, as one with more actors
 * than there are cores does not, so each test must be seen to have samples.
 */
final class JcstressRun {
    /**
     * A fork in each configuration, and two in those that shuffle the optimising compiler's choices, since one short fork
     * can miss a reordering. Giving {@code -jvmArgs} would replace all the configurations by that one.
     */
    private static final String OPTIONS = "-f 1 -fsm 2 -iters 1 -time 1000 -sc false -af NONE -pth false -t";

    private JcstressRun() {}

    static JavaResult run(Class<?> type) throws Exception {
        Options options = new Options(
                Stream.concat(Stream.of(OPTIONS.split(" ")), Stream.of("^" + Pattern.quote(type.getName()) + "(\\.|$)"))
                        .toArray(String[]::new));
        JCStress jcstress = new JCStress(options);
        Set<String> tests = options.parse() ? jcstress.getTests() : Set.of();
        if (tests.isEmpty()) {
            return JavaResult.inconclusive(type.getName() + " has no @JCStressTest");
        }
        try {
            jcstress.run();
        } catch (AssertionError failures) {
            // The results say which.
        }
        return judge(tests, read(options.getResultFile()));
    }

    private static Collection<TestResult> read(String file) throws Exception {
        InProcessCollector results = new InProcessCollector();
        if (Files.exists(Path.of(file))) {
            DiskReadCollector reader = new DiskReadCollector(file, results);
            reader.dump();
            reader.close();
        }
        return results.getTestResults();
    }

    private static JavaResult judge(Set<String> tests, Collection<TestResult> results) {
        int configurations = VMSupport.getAvailableVMConfigs().size();
        String bounds = tests.size() + (tests.size() == 1 ? " test" : " tests") + ", " + results.size() + " forks in "
                + configurations + " JVM configurations (" + compilers(results) + ")";
        long samples = results.stream().mapToLong(TestResult::getTotalCount).sum();
        String failures =
                results.stream().flatMap(JcstressRun::failures).distinct().collect(joining("\n"));
        if (!failures.isEmpty()) {
            return new JavaResult(Outcome.FAIL, false, bounds, samples, failures);
        }
        for (String test : tests) {
            List<TestResult> forks = results.stream()
                    .filter(result -> result.getName().equals(test))
                    .toList();
            if (forks.isEmpty()) {
                return JavaResult.inconclusive(
                        test + " did not run: it has " + TestList.getInfo(test).threads() + " actors, and there are "
                                + Runtime.getRuntime().availableProcessors() + " cores");
            }
            if (forks.stream().map(JcstressRun::configuration).distinct().count() < configurations) {
                return JavaResult.inconclusive(
                        test + " did not run in each of " + configurations + " JVM configurations");
            }
            for (TestResult fork : forks) {
                if (fork.status() != Status.NORMAL || fork.getTotalCount() == 0) {
                    return JavaResult.inconclusive(test + " did not run to its end: " + fork.status() + messages(fork));
                }
            }
        }
        return new JavaResult(Outcome.PASS, false, bounds, samples, "");
    }

    private static List<String> configuration(TestResult fork) {
        return fork.getConfig().jvmArgs.stream()
                .filter(option -> !option.startsWith("-XX:StressSeed="))
                .toList();
    }

    private static String compilers(Collection<TestResult> forks) {
        return forks.stream()
                .map(JcstressRun::configuration)
                .map(JcstressRun::compiler)
                .distinct()
                .sorted()
                .collect(joining(", "));
    }

    private static String compiler(List<String> options) {
        if (options.contains("-Xint")) {
            return "interpreter";
        }
        if (options.contains("-XX:TieredStopAtLevel=1")) {
            return "C1";
        }
        return options.contains("-XX:+StressGCM") ? "C2 randomised" : "C2";
    }

    private static Stream<String> failures(TestResult result) {
        boolean threw = result.status() == Status.TEST_ERROR || result.status() == Status.CHECK_TEST_ERROR;
        if (threw && !messages(result).matches("(?s).*(OutOfMemory|Linkage|NoSuch\\w+|NoClassDefFound)Error.*")) {
            return Stream.of(result.getName() + " threw" + messages(result));
        }
        return result.grading().failureMessages.stream().map(message -> result.getName() + ": " + message);
    }

    private static String messages(TestResult result) {
        return result.getMessages().stream().limit(5).map("\n  "::concat).collect(joining());
    }
}
