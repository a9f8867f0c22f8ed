package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine {@code z3}. In most of these the search passes, so that only the proof can tell. */
class ProofTest extends OnProject {
    private static final String SPEC = "specs/lock/Tickets.tla";
    private static final String LEDGER = "proofs/lock/ledger.yaml";

    ProofTest() {
        super("tickets");
    }

    @Test
    void aProvedClaimSaysForWhatAndOnWhatAssumptions() throws IOException {
        Run run = run("check");

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "lock/excludes  proved",
                        "any N; by Invariant; assumes N \\in Nat \\ {0}",
                        "1 holds; 1 of them proved",
                        "The Java is tied");
        assertThat(run.verdicts()).containsEntry("excludes", "holds");
        assertThat(run.json().at("/claims/0/proved").asBoolean()).isTrue();
        assertThat(run.json().at("/claims/0/checks/1/any/0").asText()).isEqualTo("N");
        assertThat(run("check").out()).contains("lock/excludes  proved", "(cached)");
        Path site = Path.of(report("--run", "none").out().strip());
        assertThat(site.resolveSibling("about.lock_excludes.html"))
                .content()
                .contains(
                        "</span> proved</span>",
                        "Draw: <b>NextIsNew",
                        "Without <b>NextIsNew</b>, Draw breaks TicketsDiffer");
    }

    @Test
    void aSavedProofWithoutATableOpens() throws IOException {
        run("check");
        try (Stream<Path> files = Files.list(project.resolve(".lemmata/results"))) {
            for (Path file : files.toList()) {
                JsonNode saved = new ObjectMapper().readTree(file.toFile());
                if (saved.at("/results/0/figures") instanceof ObjectNode figures && figures.has("table")) {
                    figures.set("needs", figures.remove("table").get("needs"));
                    Files.writeString(file, saved.toString());
                }
            }
        }

        Run run = report("--run", "none");

        assertThat(run.err()).isEmpty();
        assertThat(Path.of(run.out().strip()).resolveSibling("about.lock_excludes.html"))
                .content()
                .contains("</span> proved</span>")
                .doesNotContain("If one is taken away");
    }

    @Test
    void aTourShowsWhatGoesWrongWithoutAConjunct() throws IOException {
        Files.writeString(
                Files.createDirectories(project.resolve("teaching/lock")).resolve("why.md"), """
                # Why

                ![Drawn again](without:lock/excludes#NextIsNew "facts: step: Draw; false: TicketsDiffer; step: Leave")

                ![Misspelt](without:lock/excludes#NextIsNow)
                """);

        Run run = report();

        assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("why.md:3").endsWith("this is false: step: Leave"),
                        line -> assertThat(line).contains("why.md:5", "has no counterexample without NextIsNow"));
        assertThat(Path.of(run.out().strip()).resolveSibling("tour.lock_why.html"))
                .content()
                .contains("Drawn again", "The step Draw then sets", "<dt>next</dt>");
    }

    @Test
    void aMutantMustGiveACounterexampleToInduction() throws IOException {
        addMutant("ticket[p] = called /\\ UNCHANGED", "UNCHANGED");

        Run run = run("mutate");

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        JsonNode guard = run.json().at("/mutants/0/findings/1");
        assertThat(guard.get("of").asText()).isEqualTo("proof of lock/excludes");
        assertThat(guard.at("/check/counterexampleToInduction/step").asText()).isEqualTo("Wait");
        assertThat(run("mutate").json().at("/mutants/0/findings/1/outcome").asText())
                .isEqualTo("caught");
    }

    @Test
    void aProofThatOnlyGivesUpCatchesNoMutant() throws IOException {
        addMutant("ticket[p] = called /\\ UNCHANGED", "2^0 = 1 /\\ UNCHANGED");

        assertThat(run("mutate").json().at("/mutants/0/outcome").asText()).isEqualTo("inconclusive");
    }

    @Test
    void aProofThatFailsWithoutTheEditsCatchesNoMutant() throws IOException {
        addMutant("ticket[p] = called /\\ UNCHANGED", "UNCHANGED");
        edit(SPEC, " /\\ TicketsDiffer /\\ NextIsNew", " /\\ TicketsDiffer");

        assertThat(run("mutate").json().at("/mutants/0/outcome").asText()).isEqualTo("inconclusive");
    }

    /** The search of three processes breaks the claim, and the proof is only for two. */
    @Test
    void aProofThatOutlivesAMutantIsReported() throws IOException {
        addThree();
        addMutant("ticket[p] = called /\\ UNCHANGED", "(ticket[p] = called \\/ p = 3) /\\ UNCHANGED");
        assertThat(run("mutate").json().at("/mutants/0/findings/1/check/detail").asText())
                .contains("A counterexample to induction, for N = 3");

        edit(SPEC, "ASSUME N \\in Nat \\ {0}", "");
        assertThat(run("mutate").json().at("/mutants/0/outcome").asText()).isEqualTo("survived");
    }

    private void addThree() throws IOException {
        edit(LEDGER, "claims:", "  Three: {like: Two, constants: N = 3}\nclaims:");
        edit(LEDGER, "models: Two", "models: [Two, Three]");
    }

    private void addMutant(String text, String edited) throws IOException {
        Files.writeString(project.resolve("proofs/lock/mutants.yaml"), """
                format: 1
                mutants:
                  - {id: barges, about: a, breaks: excludes, edits: {file: Tickets.tla, replace: '%s', with: '%s'}}
                """.formatted(text, edited));
    }

    @Test
    void aWeakInvariantGetsACounterexampleToInduction() throws IOException {
        edit(SPEC, " /\\ TicketsDiffer /\\ NextIsNew", " /\\ TicketsDiffer");

        Run run = notProved("Draw is not shown to keep TicketsDiffer");

        assertThat(run.out())
                .contains("A counterexample to induction, for N = 2", "The step Draw breaks TicketsDiffer", "next' = ");
        JsonNode found = run.json().at("/claims/0/checks/1/counterexampleToInduction");
        assertThat(found.at("/after/next").asInt())
                .isEqualTo(found.at("/before/next").asInt() + 1);
    }

    @Test
    void aBugThatNeedsManyProcessesIsNotProvedAway() throws IOException {
        edit(SPEC, "ticket[p] = called /\\ UNCHANGED", "(ticket[p] = called \\/ p = 1000) /\\ UNCHANGED");

        assertThat(notProved("Wait is not shown to keep InsideIsCalled").out())
                .contains("no counterexample at the sizes of the claim's models");
    }

    @Test
    void aConstraintOfTheModelIsNoAssumptionOfTheProof() throws IOException {
        edit(SPEC, "next' = next + 1", "next' = (IF next = 50 THEN next ELSE next + 1)");

        notProved("Draw is not shown to keep NextIsNew");
    }

    @Test
    void theInitialStateAndTheClaimMustFollowToo() throws IOException {
        edit(SPEC, "[p \\in Procs |-> \"Draw\"]", "[p \\in Procs |-> IF p > 9 THEN \"Inside\" ELSE \"Draw\"]");
        notProved("TicketsDiffer is not shown to hold at first");

        edit(SPEC, "IF p > 9", "IF FALSE");
        edit(SPEC, "Excludes == ", "Excludes == N < 9 /\\ ");
        notProved("the invariant is not shown to give Excludes");
    }

    @Test
    void whatTlcWouldStopAtMustBeRuledOut() throws IOException {
        edit(SPEC, "ticket[p] = called /\\ UNCHANGED", "ticket[p] = called /\\ ticket[2] >= ticket[2] /\\ UNCHANGED");

        notProved("a function is applied outside its domain at Tickets.tla:16");
    }

    @Test
    void whatItCannotTranslateIsRefusedByLine() throws IOException {
        edit(SPEC, "called' = called + 1", "called' = called + 2^0");

        notProved("Tickets.tla:17: the prover cannot translate the operator ^");
    }

    @Test
    void aGhostMayNotBlockAStep() throws IOException {
        edit(SPEC, "FewTickets ==", """
                VARIABLE ghost
                Watched == Init /\\ ghost = 0 /\\ [][\\E p \\in Procs : (Draw(p) \\/ Wait(p) \\/ Leave(p)) /\\ ghost' = p]_<<vars, ghost>>
                FewTickets ==""");
        edit("models/lock/Two.cfg", "Spec\n", "Watched\n");
        edit(LEDGER, "invariant: Invariant", "invariant: Invariant, original: Spec");
        assertThat(run("check").out()).contains("lock/excludes  proved", "ghosts that never block Spec");

        edit(SPEC, "ghost' = p", "p < 9 /\\ ghost' = p");
        notProved("the ghosts may block Draw");

        edit(SPEC, "p < 9 /\\ ", "");
        edit(SPEC, "ghost = 0", "N < 9 /\\ ghost = 0");
        notProved("the ghosts may forbid an initial state of Spec");
    }

    @Test
    void aConstantThatNoAssumptionFreesIsNoProof() throws IOException {
        edit(SPEC, "ASSUME N \\in Nat \\ {0}", "");

        Run run = run("check");

        assertThat(run.out()).contains("lock/excludes  holds", "only N = 2");
        assertThat(run.json().at("/claims/0/proved").asBoolean()).isFalse();
    }

    @Test
    void theSearchMustCheckTheInvariantToo() throws IOException {
        edit("models/lock/Two.cfg", "Excludes Invariant", "Excludes");

        assertThat(run("check").err()).contains("ledger.yaml:12", "Invariant must be an INVARIANT in");
    }

    private Run notProved(String reason) throws IOException {
        Run run = run("check");
        assertThat(run.out()).as(run.err()).contains(reason, "lock/excludes  inconclusive", "tlc      pass");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().at("/claims/0/proved").asBoolean()).isFalse();
        return run;
    }
}
