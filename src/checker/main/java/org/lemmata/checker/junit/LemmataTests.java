package org.lemmata.checker.junit;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.output.Followup;
import org.lemmata.checker.internal.output.TerminalWriter;
import org.lemmata.checker.internal.plan.Selection;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.Checker;
import org.lemmata.checker.internal.results.ClaimResult;
import org.lemmata.checker.internal.results.ResultCache;

/**
 * A project's claims as JUnit 5 tests.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> claims() {
 *     return LemmataTests.quick(Path.of("."));
 * }
 * }</pre>
 *
 * <p>A claim that holds or is sampled passes, one that is open is skipped, and one that is broken or inconclusive fails.
 * The checks run before the first test does, because one run of an engine serves many claims. None is
 * taken from the cache, which cannot know what else is on the tests' class path.
 */
public final class LemmataTests {
    private LemmataTests() {}

    /**
     * Runs the quick tier.
     *
     * @param project the folder that has {@code lemmata.yaml}
     * @param names systems or claims, as on the command line; all of them if there are none
     */
    public static Stream<DynamicTest> quick(Path project, String... names) {
        return run(Tier.QUICK, project, names);
    }

    /** Runs the full tier; otherwise as {@link #quick}. */
    public static Stream<DynamicTest> full(Path project, String... names) {
        return run(Tier.FULL, project, names);
    }

    private static Stream<DynamicTest> run(Tier tier, Path project, String... names) {
        try (Workspace workspace = new Workspace()) {
            Sources sources = new Sources();
            Ledger ledger = Ledger.load(
                    Project.at(project), sources, workspace, Engines.builtIn(RemoteSearch.NONE, SearchMode.of(tier)));
            Settings settings = new Settings(Optional.empty(), Optional.empty(), LemmataTests::print);
            ledger.warnings().forEach(warning -> print("warning: " + warning));
            Followup followup = new Followup(
                    ledger,
                    "lemmata",
                    List.of("--project", ledger.project().root().toString()));
            return new Checker(ledger, sources, workspace, settings, ResultCache.NONE)
                    .check(Selection.of(ledger.selectClaims(List.of(names)), tier)).stream()
                            .map(result -> DynamicTest.dynamicTest(
                                    TerminalWriter.harmless(result.claim().id() + ": "
                                            + result.claim().title()),
                                    () -> judge(result, followup)));
        }
    }

    private static void print(String line) {
        System.out.println(TerminalWriter.harmless(line));
    }

    private static void judge(ClaimResult result, Followup followup) {
        String report = TerminalWriter.harmless(
                result.claim().id() + ": " + Evidence.verdict(followup.ledger(), result.claim(), result.status()) + "\n"
                        + Evidence.of(result, followup).indent(4));
        switch (result.verdict()) {
            case HOLDS, SAMPLED -> System.out.print(report);
            case OPEN -> abort(report);
            case BROKEN, INCONCLUSIVE -> fail(report);
        }
    }
}
