package org.lemmata.checker.internal.engines.jpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be tested without an install. */
class JpfTest {
    private static final String RULE = "=".repeat(54);
    private static final String CLEAN = """
            %1$s results
            no errors detected

            %1$s statistics
            states:             new=42,visited=61,backtracked=103,end=5
            search:             maxDepth=18,constraints=0

            %1$s search finished
            """.formatted(RULE);

    @Test
    void finishedSearchLeavesNoDoubt() {
        JpfReport report = new JpfReport(CLEAN);

        assertThat(report.finding()).isEmpty();
        assertThat(report.doubt()).isEmpty();
        assertThat(report.states()).isEqualTo(42);
    }

    @ParameterizedTest
    @CsvSource({
        "constraints=0, constraints=2, cut off",
        "constraints=0, '', cut off",
        "search finished, search started, did not finish",
        "no errors detected, '', did not finish",
        "end=5, end=0, ends in none",
        "no errors detected, 'no errors detected\nLemmata DOUBT: in Place.hashCode', Place.hashCode"
    })
    void noErrorsDetectedIsNotEnough(String text, String replacement, String doubt) {
        assertThat(new JpfReport(CLEAN.replace(text, replacement)).doubt())
                .get()
                .asString()
                .contains(doubt);
    }

    @Test
    void whatJpfLacksIsNoFinding() {
        assertThat(withError("java.lang.AssertionError: lost").finding()).contains("java.lang.AssertionError: lost");

        JpfReport lacking = withError("java.lang.NoSuchMethodException: Thread.onSpinWait()");
        assertThat(lacking.finding()).isEmpty();
        assertThat(lacking.doubt()).get().asString().contains("onSpinWait");
    }

    @Test
    void folderThatIsNoInstallIsRefused(@TempDir Path folder) {
        assertThatIOException().isThrownBy(() -> new Jpf(folder)).withMessageContaining("lacks jpf.properties");
    }

    private static JpfReport withError(String error) {
        return new JpfReport(RULE + " error 1\n" + error + "\n\n" + CLEAN.replace("no errors detected", "error #1"));
    }
}
