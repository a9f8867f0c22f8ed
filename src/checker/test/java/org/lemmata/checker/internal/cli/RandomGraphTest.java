package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class RandomGraphTest extends OnProject {
    RandomGraphTest() {
        super("roll");
    }

    @Test
    void lockStepOverAGraphThatWasDrawnAtRandomIsASample() throws IOException {
        edit(
                "specs/roll/Roll.tla",
                "AllSigned ==",
                "Drawn == Init /\\ [][RandomElement(1..N) > 0 /\\ Next]_vars\nAllSigned ==");
        edit("models/roll/Two.cfg", "SPECIFICATION Spec", "SPECIFICATION Drawn");

        Run run = run("check", "roll/matches");

        assertThat(run.verdicts()).as(run.out() + run.err()).containsEntry("matches", "sampled");
        assertThat(run.out()).contains("picks at random");
    }
}
