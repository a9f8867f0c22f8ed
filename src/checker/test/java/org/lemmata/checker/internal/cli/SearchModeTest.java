package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --search}: the compiled search, alone and with TLC as its referee. */
class SearchModeTest extends OnProject {
    private static final String ENDLESS = " CHECK_DEADLOCK FALSE";

    SearchModeTest() {
        super("bank");
    }

    @ParameterizedTest
    @CsvSource({
        "Spec INVARIANT Typed PROPERTY Grows SYMMETRY Alike, 22",
        "Loose INVARIANT Typed VIEW Seen, 40",
        "Spec INVARIANT Typed CONSTRAINT Few ACTION_CONSTRAINT Slowly, 5"
    })
    void bothFindTheSameStates(String config, int states) throws IOException {
        JsonNode result = desk("both", config + ENDLESS, 0);

        assertThat(result.get("search").asText()).isEqualTo("both");
        assertThat(result.get("states").asInt()).isEqualTo(states);
    }

    @ParameterizedTest
    @CsvSource({
        "Spec INVARIANTS Typed Few CONSTRAINT Few, Few, 5",
        "Spec PROPERTIES Grows Stays SYMMETRY Alike, Stays, 3",
        "Loose INVARIANT Even, Even, 1",
        "Fair PROPERTIES Ends Stays, Stays, 3",
        "Spec INVARIANT Typed, Deadlock, 13"
    })
    void violationHasAShortestTraceThatTlcConfirms(String config, String violated, int length) throws IOException {
        JsonNode result = desk("compiled", config, 1);

        assertThat(result.get("search").asText()).isEqualTo("compiled");
        assertThat(result.get("violated").asText()).isEqualTo(violated);
        assertThat(result.get("trace")).hasSize(length);
    }

    @ParameterizedTest
    @CsvSource({
        "Spec PROPERTY Ends, 0, liveness is not compiled",
        "Spec INVARIANT Typed PROPERTY Rests, 1, liveness is not compiled",
        "Spec INVARIANT Noisy, 0, 'PrintT, at Desk.tla:29, is not compiled'",
        "Spec INVARIANT Tied, 1, ENABLED under a prime or within an INSTANCE",
        "Flips INVARIANT Sure VIEW Seen, 3, an Assert fails",
        "Spec INVARIANT Asserted, 3, an Assert fails",
        "Spec INVARIANT Confused, 3, a key that it does not have"
    })
    void whatItCannotDecideGoesToTlcWithTheReason(String config, int exit, String reason) throws IOException {
        JsonNode result = desk("compiled", config + ENDLESS, exit);

        assertThat(result.get("search").asText()).isEqualTo("tlc");
        assertThat(result.get("handover").asText()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "compiled, Gated INVARIANT Typed VIEW Seen, their successors have not",
        "tlc, Gated INVARIANT Typed VIEW Seen, their successors have not",
        "both, Loose INVARIANT Even VIEW Seen, fails in the second",
        "compiled, Flips INVARIANT Even VIEW Seen, fails in the second",
        "tlc, Loose PROPERTY Ends Clears VIEW Seen, liveness or fairness can tell them apart",
        "compiled, Partial INVARIANT Typed PROPERTY Ends VIEW Seen, liveness or fairness can tell them apart"
    })
    void viewThatHidesWhatMattersIsFoundOut(String search, String config, String difference) throws IOException {
        assertThat(desk(search, config + ENDLESS, 3).get("detail").asText())
                .contains("the VIEW hides what matters", difference, "hidden = 0", "hidden = 1");
    }

    @Test
    void viewIsTestedManyStepsBeyondTheSearch() throws IOException {
        assertThat(desk("compiled", "Climbs INVARIANT Low VIEW Seen", 3)
                        .get("detail")
                        .asText())
                .contains("fails in the second", "hidden = 8");
    }

    @ParameterizedTest
    @CsvSource({
        "Climbs INVARIANT Typed VIEW Seen, true",
        "Fair PROPERTY Rests VIEW Seen, true",
        "Spec INVARIANT Noisy VIEW Seen, false"
    })
    void passUnderAViewIsExhaustiveOnlyIfThatWasTested(String config, boolean exhaustive) throws IOException {
        assertThat(desk("tlc", config + ENDLESS, 0).get("exhaustive").asBoolean())
                .isEqualTo(exhaustive);
    }

    @Test
    void tierChoosesTheSearchAndOnlyAStrongerResultIsReused() throws IOException {
        assertThat(firstCheck()).isEqualTo("compiled false");
        assertThat(explain("bank/sound")).contains("; compiled search");
        assertThat(firstCheck("--search", "tlc")).isEqualTo("tlc false");
        assertThat(firstCheck("--tier", "full")).isEqualTo("both false");
        assertThat(firstCheck("--tier", "full", "--search", "both")).isEqualTo("both true");
        assertThat(run("mutate", "bank/stale-test").out())
                .contains("caught", "; compiled search", "The edit acts here", "At step 7, this part of Sound");
    }

    private String firstCheck(String... options) throws IOException {
        JsonNode check = run(Stream.concat(Stream.of("check"), Stream.of(options))
                        .toArray())
                .json()
                .at("/claims/0/checks/0");
        return check.get("search").asText() + " " + check.get("cached");
    }

    private JsonNode desk(String search, String config, int exit) throws IOException {
        Path file = Files.writeString(
                temporary.resolve("Desk.cfg"), "CONSTANTS Clerks = {c1, c2} Nobody = Nobody SPECIFICATION " + config);
        Run run = Run.in(temporary, "tlc", "test/resources/search/Desk.tla", "--config", file, "--search", search);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        return run.json();
    }
}
