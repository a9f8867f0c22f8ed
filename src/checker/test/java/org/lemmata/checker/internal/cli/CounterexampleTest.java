package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a counterexample, beyond its steps. */
class CounterexampleTest extends OnProject {

    CounterexampleTest() {
        super("bank");
    }

    @Test
    void erratumShowsItsClaimItsEditWhereThatActsAndWhatIsFalse() throws IOException {
        String shown = run("mutate", "bank/stale-test").out();

        assertThat(shown)
                .containsSubsequence(
                        "- /\\ balance' = IF balance.a >= 2 THEN",
                        "+ /\\ balance' = IF seen[t] >= 2 THEN",
                        "The claim bank/sound says: No account goes below zero.",
                        "balance.a = 1",
                        "balance.a = -1",
                        "The edit acts here. Without the edit, this step would leave balance.a = 1, balance.b = 2.",
                        "At step 7, this part of Sound, in Covered, is false.",
                        "Bank.tla:26",
                        "balance[account] >= 0",
                        "No account is overdrawn.",
                        "since this is true: account # \"c\"",
                        "account is \"a\"; balance[account] is -1.",
                        "It reads balance[\"a\"].")
                .containsOnlyOnce("The edit acts here");
        assertThat(explain("bank/stale-test")).contains("The edit acts here", "At step 7, this part of Sound");
    }

    @Test
    void editOfTheClaimMarksNoStep() throws IOException {
        assertThat(run("mutate", "bank/stricter").out())
                .contains("The unedited specification can take each of these steps too")
                .doesNotContain("The edit acts here");
    }

    @Test
    void claimThatAnErratumBreaksHoldsAsRepairedUnlessOnlyItsProofIsWrong() throws IOException {
        Run check = run("check");
        assertThat(check.out()).contains("holds as repaired", "1 of them as repaired");
        assertThat(check.verdicts()).containsEntry("sound", "holds");
        assertThat(check.json().at("/claims/0/repaired").asBoolean()).isTrue();
        assertThat(explain("bank/sound")).contains("(holds as repaired)");
        assertThat(Run.of("claims", "--repaired", "--project", project).out()).contains("bank/sound");

        edit("proofs/bank/ledger.yaml", "kind: design", "kind: proof");
        assertThat(run("check").out()).contains("holds").doesNotContain("as repaired");
        assertThat(Run.of("claims", "--repaired", "--project", project).out()).doesNotContain("bank/sound");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            PROPERTY NothingIsTaken; balance'[account] >= balance[account]; 4; false; account; "a"; balance "a"
            PROPERTY EveryLookPays;  balance.b >= 2 * t;                    0; true;  t;       2;   balance "b"
            PROPERTY Refines;        amount' > amount;                      4; false; amount'; 1;   balance "a"
            INVARIANT NobodyIsDone;  ~\\E t \\in Tellers : pc[t] = "Done";  4; false; pc[t];   "Done"; pc 1
            INVARIANT Empty;         balance.a = 0;                         1; false; balance.a; 3; balance "a"
            """)
    void falseConjunctIsFoundInEachKindOfFormula(
            String checked, String text, int step, boolean forEver, String name, String value, String mark)
            throws IOException {
        JsonNode fault = tlc("SPECIFICATION Spec " + checked).get("fault");

        assertThat(fault.get("text").asText()).isEqualTo(text);
        assertThat(fault.get("forEver").asBoolean()).isEqualTo(forEver);
        assertThat(forEver ? 0 : fault.get("step").asInt()).isEqualTo(step);
        assertThat(fault.get("values").path(name).asText()).isEqualTo(value);
        assertThat(fault.get("marks")).hasSize(1);
        assertThat(texts(fault.at("/marks/0"))).containsExactly(mark.split(" ", -1));
    }

    @Test
    void premiseOfAnotherCallOrStateIsLeftOutAndEveryEntryThatIsReadIsMarked() throws IOException {
        JsonNode recursion = tlc("SPECIFICATION Spec INVARIANT LittleIsSeen").get("fault");
        assertThat(recursion.get("premises")).isEmpty();
        assertThat(recursion.get("values")).hasToString("{\"sum\":\"6\"}");
        assertThat(recursion.get("marks")).hasToString("[[\"seen\",\"1\"],[\"seen\",\"2\"]]");

        assertThat(tlc("SPECIFICATION Spec PROPERTY StaysEmpty").at("/fault/premises"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"INVARIANT NotBothAtTheTill CHECK_DEADLOCK FALSE, 4", "CHECK_DEADLOCK TRUE, 6"})
    void ofEquallyShortTracesOneWithTheFewestSwitchesIsShown(String checked, int steps) throws IOException {
        JsonNode result = tlc("SPECIFICATION InTurns " + checked);

        assertThat(String.join("", result.get("trace").findValuesAsText("process")))
                .hasSize(steps)
                .matches("1+2+|2+1+");
    }

    /** One witness is sought alone, and several in one search. */
    @ParameterizedTest
    @CsvSource({"BothAtTheTill, 1", "'[BothAtTheTill, BothAreDone]', 2"})
    void soIsThatOfAWitness(String witnesses, int count) throws IOException {
        edit("models/bank/Two.cfg", "Spec", "InTurns CHECK_DEADLOCK FALSE");
        edit("proofs/bank/ledger.yaml", "operator: Sound", "operator: Sound\n    witness: " + witnesses);

        assertThat(run("check", "--tier", "full").json().findValues("trace"))
                .hasSize(count)
                .allMatch(trace ->
                        String.join("", trace.findValuesAsText("process")).matches("1+2+|2+1+"));
    }

    private JsonNode tlc(String config) throws IOException {
        Path file = Files.writeString(temporary.resolve("Other.cfg"), config);
        Run run = Run.in(temporary, "tlc", project.resolve("specs/bank/Bank.tla"), "--config", file, "--workers", 1);
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        return run.json();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
