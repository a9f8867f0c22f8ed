package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class AssertTest extends OnProject {
    AssertTest() {
        super("roll");
    }

    @Test
    void falseAssertFailsLockStepAndJUnit() throws IOException {
        edit("java/demo/Roll.java", "return seen == null;", "assert signers < 0 : \"untrue\"; return seen == null;");
        Files.writeString(
                project.resolve("java/demo/Alone.java"),
                "package demo; class Alone { @org.junit.jupiter.api.Test void signs() { new Roll(1).sign(); } }");
        Files.writeString(Files.createDirectory(project.resolve("proofs/alone")).resolve("ledger.yaml"), """
                format: 1
                paper: None
                java:
                  signs: {junit: "demo.Alone#signs"}
                claims:
                  - {id: alone, title: Alone, cite: None, statement: It signs., proof: None., java: signs}
                """);

        Run run = run("check", "roll/matches", "alone/alone");

        assertThat(run.verdicts())
                .as(run.out() + run.err())
                .containsEntry("matches", "broken")
                .containsEntry("alone", "broken");
        assertThat(run.out()).contains("the Java threw java.lang.AssertionError: untrue", "AssertionError: untrue\n");
    }
}
