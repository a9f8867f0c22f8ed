package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Proofs that use other claims. */
class LemmaProofTest extends OnProject {
    private static final String SPEC = "specs/lock/Tickets.tla";
    private static final String LEDGER = "proofs/lock/lemmas.yaml";

    LemmaProofTest() {
        super("tickets");
    }

    @BeforeEach
    void addLemmas() throws IOException {
        edit(SPEC, "FewTickets ==", """
                Rises == [][next' >= next]_vars
                Counts == next >= 0
                Drawing == Types /\\ TicketsDiffer /\\ NextIsNew
                Calling == Types /\\ InsideIsCalled /\\ Excludes
                Counting == Types /\\ Counts
                FewTickets ==""");
        edit(
                "models/lock/Two.cfg",
                "INVARIANTS",
                "PROPERTY Rises INVARIANTS Types Drawing Calling Counting Counts TicketsDiffer");
        Files.writeString(project.resolve(LEDGER), """
                format: 1
                claims:
                  - {id: user, title: t, cite: c, statement: s, proof: p, operator: InsideIsCalled, models: Two,
                     uses: [rises, differ, searched], induction: {model: Two, invariant: Calling}}
                  - {id: differ, title: t, cite: c, statement: s, proof: p, operator: TicketsDiffer, models: Two,
                     induction: {model: Two, invariant: Drawing}}
                  - {id: rises, title: t, cite: c, statement: s, proof: p, operator: Rises, models: Two,
                     induction: {model: Two, invariant: Types}}
                  - {id: searched, title: t, cite: c, statement: s, proof: p, operator: Counts, models: Two}
                """);
        edit("models/lock/Two.cfg", "Counts", "Counts InsideIsCalled");
    }

    @Test
    void aProofSaysWhichLemmasItNeeds() throws IOException {
        Run run = run("check", "lock/user");

        assertThat(run.out())
                .as(run.err())
                .contains(
                        "lock/user  proved", "from lock/differ; does not need lock/rises; is not given lock/searched");
        JsonNode uses = run.json().at("/claims/0/checks/1/uses");
        assertThat(uses.toString())
                .isEqualTo(
                        "{\"needed\":[\"lock/differ\"],\"unneeded\":[\"lock/rises\"],\"unavailable\":[\"lock/searched\"]}");
        Path site = Path.of(report("--run", "none").out().strip());
        assertThat(site.resolveSibling("about.lock_user.html"))
                .content()
                .contains("Without <b>TicketsDiffer</b>, Wait breaks Excludes");
        assertThat(site.resolveSibling("system.lock.html"))
                .content()
                .containsOnlyOnce("<polyline class=\"needed\"")
                .containsOnlyOnce("<polyline class=\"unneeded\"");
    }

    @Test
    void aClaimThatIsNotListedIsNotUsedThoughItIsProved() throws IOException {
        edit(LEDGER, "uses: [rises, differ, searched]", "uses: rises");
        Files.writeString(project.resolve("proofs/lock/first.yaml"), """
                format: 1
                claims:
                  - {id: first, title: t, cite: c, statement: s, proof: p, operator: Calling, models: Two,
                     uses: differ, induction: {model: Two, invariant: Calling}}
                """);

        assertThat(run("check").out()).containsPattern("lock/first +proved").containsPattern("lock/user +inconclusive");
    }

    @Test
    void ofTwoLemmasWithOneOperatorOneIsNeeded() throws IOException {
        edit(LEDGER, "operator: Rises", "operator: TicketsDiffer");
        edit(LEDGER, "invariant: Types", "invariant: Drawing");

        assertThat(run("check", "lock/user").out()).contains("from lock/differ; does not need lock/rises");
    }

    @Test
    void aClaimThatIsOnlySearchedIsNoLemma() throws IOException {
        edit(LEDGER, "induction: {model: Two, invariant: Drawing}", "");

        assertThat(run("check", "lock/user").out())
                .contains("lock/user  inconclusive", "Wait is not shown to keep Excludes");
    }

    @Test
    void aLemmaThatLosesItsProofTakesItsUsersWithIt() throws IOException {
        assertThat(run("check", "lock/user").exit()).isZero();
        edit(LEDGER, "invariant: Drawing", "invariant: Types");

        assertThat(run("check", "lock/user").out())
                .contains("lock/user  inconclusive", "it uses lock/differ, which is not proved");
    }

    @Test
    void proofsMayNotUseEachOther() throws IOException {
        edit(LEDGER, "{id: differ,", "{id: differ, uses: user,");

        assertThat(run("check").err()).contains("the proofs form a cycle");
    }

    /** The lemma is true of the steps with the ghost, just because the ghost blocks the others. */
    @Test
    void aLemmaDoesNotHideAStepThatAGhostBlocks() throws IOException {
        edit(SPEC, "Rises == [][next' >= next]_vars", """
                VARIABLE ghost
                Watched == Init /\\ ghost = 0 /\\ [][next < 9 /\\ ghost' = 0 /\\ \\E p \\in Procs : Draw(p) \\/ Wait(p) \\/ Leave(p)]_<<vars, ghost>>
                Rises == [][next < 9]_vars""");
        edit("models/lock/Two.cfg", "Spec\n", "Watched\n");
        edit(LEDGER, "invariant: Calling", "invariant: Calling, original: Spec");

        assertThat(run("check", "lock/user").out()).contains("lock/user  inconclusive", "the ghosts may block Draw");
    }
}
