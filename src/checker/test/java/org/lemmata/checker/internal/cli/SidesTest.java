package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lock-step carries a claim to the Java, and says which one a mismatch breaks. */
class SidesTest extends OnProject {
    private static final String JAVA = "java/demo/Roll.java";
    private static final String SPEC = "specs/roll/Roll.tla";
    private static final String LEDGER = "proofs/roll/ledger.yaml";

    SidesTest() {
        super("roll");
    }

    private static String sides(Run run) throws IOException {
        JsonNode claim = run.json()
                .get("claims")
                .valueStream()
                .filter(each -> each.get("id").asText().equals("roll/signed"))
                .findFirst()
                .orElseThrow();
        return Stream.of("verdict", "spec", "java")
                .map(side -> claim.get(side).asText())
                .collect(joining(" "));
    }

    @Test
    void claimOnTheGraphThatTheJavaFollowsHoldsOnBothSides() throws IOException {
        Run run = run("check", "roll/signed");

        assertThat(sides(run)).isEqualTo("holds holds holds");
        assertThat(run.json().at("/claims/0/carriedBy/0/carries").asText()).isEqualTo("AllSigned");
        assertThat(run.out()).containsPattern("carries AllSigned: \\d+ of \\d+ edges.*N = 2");
        assertThat(explain("roll/signed")).contains("spec holds; java holds");
    }

    @Test
    void neitherHalfOfTheEvidenceCarriesItAlone() throws IOException {
        assertThat(sides(run("check", "roll/signed", "--only", "roll/steps"))).isEqualTo("open open open");
        assertThat(sides(run("check", "--only", "roll/Two"))).isEqualTo("holds holds open");
    }

    @Test
    void anotherModelOrASimulationDoesNotCarryItInFull() throws IOException {
        edit(LEDGER, "model: Two}", "model: Two, simulate: 20}");
        assertThat(sides(run("check"))).isEqualTo("holds holds sampled");

        edit(LEDGER, "model: Two, simulate: 20}", "model: Twin}");
        edit(LEDGER, "java:\n", "  Twin: {like: Two}\njava:\n");
        assertThat(sides(run("check"))).isEqualTo("holds holds open");
    }

    @Test
    void variableThatIsNotComparedMakesASampleUnlessItIsInferred() throws IOException {
        edit(SPEC, "AllSigned == ", "Local == seen # <<>>\nAllSigned == Local /\\ ");
        Run run = run("check");
        assertThat(sides(run)).isEqualTo("holds holds sampled");
        assertThat(run.out()).contains("it reads seen, which the harness does not show");

        edit(LEDGER, "model: Two}", "model: Two, inferred: seen}");
        run = run("check");
        assertThat(sides(run)).isEqualTo("holds holds holds");
        assertThat(run.out()).contains("assumes: the steps determine seen");
    }

    @Test
    void nodeThatTheJavaNeverShowsIsNeitherComparedNorJudged() throws IOException {
        edit(SPEC, "variables node = <<>>,", "variables node = (0 :> [next |-> 7]),");
        edit(SPEC, "await Cardinality(DOMAIN node) = N", "await Cardinality(DOMAIN node) > N");
        edit(SPEC, "=> Cardinality(DOMAIN node) = N", "=> node[0].next = 7");
        translate();
        Run run = run("check");
        assertThat(sides(run)).as(run.out()).isEqualTo("holds holds sampled");
        assertThat(run.out()).contains("it reads node[unseen]");

        edit(SPEC, "node[0].next = 7", "node[0].next = 7 /\\ Cardinality(DOMAIN node) > N");
        edit(JAVA, "< signers", "< 1");
        assertThat(sides(run("check"))).isEqualTo("inconclusive holds inconclusive");
    }

    @Test
    void spinThatGivesUpAfterSomeRoundsIsAMismatch() throws IOException {
        edit(JAVA, "while (top.get().length < signers)", "for (int i = 0; top.get().length < signers && i < 40; i++)");

        assertThat(sides(run("check"))).isEqualTo("broken holds broken");
    }

    @Test
    void claimThatIsFalseOnTheGraphIsFalseOfTheJava() throws IOException {
        edit(SPEC, "=> Cardinality(DOMAIN node) = N", "=> FALSE");

        assertThat(sides(run("check"))).isEqualTo("broken broken broken");
    }

    @Test
    void mismatchNamesTheClaimThatItBreaksWithATrace() throws IOException {
        edit(JAVA, "< signers", "< 1");
        Run run = run("check");

        assertThat(sides(run)).as(run.out()).isEqualTo("broken holds broken");
        assertThat(run.out()).contains("the Java first breaks AllSigned", "That is the claim roll/signed");
        assertThat(run.json()
                        .at("/claims/1/carriedBy/0/trace")
                        .valueStream()
                        .map(step -> step.get("step").asText()))
                .containsExactly("(initial)", "Call", "Read", "Sign", "Wait");
        assertThat(report("--run", "none").exit()).isZero();
        assertThat(project.resolve(".lemmata/report/failure.roll_steps_AllSigned.html"))
                .exists();
        assertThat(project.resolve(".lemmata/report/about.roll_signed.html"))
                .content()
                .containsPattern("Of the Java: .*? broken<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return seen == null; | return false;
            return seen == null; | for (int i = 0; !top.get().equals(seen); i = 0) {} return false;
            return seen == null; | if (seen != null) System.exit(0); return false;
            """)
    void mismatchThatIsNotSeenToBreakTheClaimLeavesItInDoubt(String text, String replacement) throws IOException {
        edit(JAVA, text, replacement);
        Run run = run("check");

        assertThat(sides(run)).as(run.out()).isEqualTo("inconclusive holds inconclusive");
        assertThat(run.exit()).isIn(1, 3);
    }

    @Test
    void ghostIsJudgedOnlyIfTheLedgerSaysHowItFollows() throws IOException {
        edit(SPEC, "AllSigned == ", "Follow(p) == [seen |-> seen]\nAllSigned == seen # <<>> /\\ ");
        edit(JAVA, "< signers", "< 1");
        assertThat(sides(run("check"))).isEqualTo("inconclusive holds inconclusive");

        edit(LEDGER, "model: Two}", "model: Two, follow: Follow}");
        assertThat(sides(run("check"))).isEqualTo("broken holds broken");

        edit(LEDGER, "follow: Follow", "follow: AllSigned");
        assertThat(run("check").err()).contains("no such operator with one parameter");
    }

    @Test
    void propertyOfStepsIsJudgedThoughItsSubscriptHasHiddenVariables() throws IOException {
        edit(
                SPEC,
                "AllSigned == ",
                "Early == Cardinality(DOMAIN node) < N\nAllSigned == [][Early => first' = first]_vars\nOld == ");
        edit("models/roll/Two.cfg", "INVARIANT", "PROPERTY");
        edit(JAVA, "< signers", "< 1");

        assertThat(sides(run("check"))).isEqualTo("broken holds broken");
    }

    @Test
    void mutantOfTheJavaAloneCanBreakACarriedClaim() throws IOException {
        edit(LEDGER, "    replay: steps\n", "");
        edit(LEDGER, "      - {file: Roll.tla", "      # {file: Roll.tla");

        assertThat(run("mutate").out())
                .containsPattern("no-wait +caught\\s+roll/signed: lockstep fail carries AllSigned");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            <<"cas", "top">>       | 0 | 1 claim: 1 holds
            <<"write", "top">>     | 1 | the specification's access is a write, and the Java's is not
            <<"increment", "top">> | 1 | the specification's access is an increment
            <<"cas", "first", p>>  | 1 | the specification accesses first[
            <<>>                   | 1 | the Java makes an access, and the specification none
            <<"swop", "top">>      | 3 | The kinds are
            """)
    void specificationMaySayWhichAccessAStepMakes(String ofSign, int exit, String message) throws IOException {
        edit(
                SPEC,
                "AllSigned == ",
                "LockStepAccess == [p \\in 1..N |-> IF pc[p] = \"Sign\" THEN " + ofSign
                        + " ELSE <<\"read\", \"top\">>]\nAllSigned == ");

        Run run = run("check", "roll/matches", "--search", exit == 0 ? "both" : "compiled");

        assertThat(run.out()).contains(message);
        assertThat(run.exit()).isEqualTo(exit);
    }
}
