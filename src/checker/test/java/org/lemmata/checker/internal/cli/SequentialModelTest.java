package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model in which a call is one step judges the results of the Java. */
class SequentialModelTest extends OnProject {
    private static final String LEDGER = "proofs/tally/ledger.yaml";

    SequentialModelTest() {
        super("tally");
    }

    @Test
    void racyCodeFailsAndAtomicCodePasses() throws IOException {
        Run run = run("check");

        assertThat(run.verdicts())
                .as(run.out())
                .containsAllEntriesOf(Map.of(
                        "locked", "holds",
                        "swapping", "holds",
                        "racy", "broken",
                        "stressed", "sampled",
                        "doubling", "broken"));
        assertThat(run.verdicts().get("merging")).isIn("holds", "sampled");
        assertThat(run.out()).contains("6 scenarios of 2 threads", "last: total() returns 4");
    }

    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = "JPF_HOME", matches = ".+")
    @CsvSource({"Locked, holds", "Swapping, holds", "Racy, broken", "Doubling, broken"})
    void pathFindersHistoriesAreJudgedToo(String type, String verdict) throws IOException {
        edit(LEDGER, "lincheck: demo.Locked", "jpf: demo." + type);

        Run run = run("check", "tally/locked");

        assertThat(run.verdicts()).as(run.out()).containsEntry("locked", verdict);
    }

    @Test
    void editOfTheMappingIsNotAnsweredFromTheCache() throws IOException {
        assertThat(run("check", "tally/stressed").exit()).isZero();
        edit(LEDGER, "returns: total", "returns: total + 1");

        assertThat(run("check", "tally/stressed").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            action: Add(amount) | action: Add(amount + 1)               | 3 | the action of add(2) is no step
            action: Add(amount) | action: Ad(amount)                    | 3 | Unknown operator: `Ad'
            action: Add(amount) | action: FALSE                         | 3 | can finish calls add
            calls: [1, 1]       | scenarios: add(3) / total()           | 3 | the model allows only [add(1), add(2), total()]
            returns: total      | action: Add(1)                        | 2 | nothing would be compared
            calls: [1, 1]       | calls: 2                              | 2 | two threads or more
            total: {returns     | total(): {returns                     | 2 | only the method's name
            """)
    void entryThatDoesNotFitIsRefused(String text, String replacement, int exit, String message) throws IOException {
        edit(LEDGER, text, replacement);

        Run run = run("check", "tally/locked");

        assertThat(run.out() + run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
    }
}
