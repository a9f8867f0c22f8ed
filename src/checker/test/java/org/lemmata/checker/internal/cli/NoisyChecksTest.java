package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class NoisyChecksTest extends OnTurnstile {
    @Test
    void failureAfterALongLineAndWithAHugeMessageIsReportedBriefly() throws IOException {
        edit(
                CHECKS,
                "assertEquals(1, new Counter().pass());",
                "String much = \"x\".repeat(30 << 20); System.out.print(much); throw new AssertionError(much + \"end\");");

        Run run = run("check", "turnstile/counts");

        assertThat(run.verdicts()).containsEntry("counts", "broken");
        assertThat(run.out().length()).isLessThan(200_000);
        assertThat(run.json().toString()).contains("characters are left out", "xend");
    }
}
