package org.lemmata.checker.internal.java;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.process.Outcome;
import org.openjdk.jcstress.JCStress;
import org.openjdk.jcstress.Options;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;

/**
 * Runs the jcstress tests in one source file. jcstress ends normally when a test did not run, as one with more actors
 * than there are cores does not, so each test must be seen to have samples.
 */
final class JcstressRun {
    /** One short fork can miss a reordering, so there are several. */
    private static final int FORKS = 3;

    private static final String OPTIONS = "-f " + FORKS
            + " -fsm 1 -iters 1 -time 1000 -sc false -af NONE -pth false -jvmArgs -XX:+TieredCompilation -t";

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
        String bounds = tests.size() + (tests.size() == 1 ? " test" : " tests") + ", " + FORKS + " forks each";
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
            if (forks.size() < FORKS) {
                return JavaResult.inconclusive(
                        test + " did not run: it has " + TestList.getInfo(test).threads() + " actors, and there are "
                                + Runtime.getRuntime().availableProcessors() + " cores");
            }
            for (TestResult fork : forks) {
                if (fork.status() != Status.NORMAL || fork.getTotalCount() == 0) {
                    return JavaResult.inconclusive(test + " did not run to its end: " + fork.status() + messages(fork));
                }
            }
        }
        return new JavaResult(Outcome.PASS, false, bounds, samples, "");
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
