package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that take their configuration from another, and writing any model out. */
class LikeModelsTest extends OnProject {
    private static final String LEDGER = "proofs/ladder/ledger.yaml";

    LikeModelsTest() {
        super("ladder");
    }

    @Test
    void eachModelIsSearchedWithItsOwnConstantsAndCachedUnderThem() throws IOException {
        Run run = run("check", "--tier", "full");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json().get("warnings")).isEmpty();
        assertThat(run.json()
                        .at("/claims/0/checks")
                        .valueStream()
                        .map(check -> check.get("name").asText() + " "
                                + check.get("tier").asText() + " " + check.get("states") + " "
                                + check.get("bounds").asText()))
                .containsExactly(
                        "ladder/Short quick 2 Rungs = 2, Ceiling = 5",
                        "ladder/Tall quick 5 Rungs = 5, Ceiling = 5",
                        "ladder/Of3 full 3 Rungs = 3, Ceiling = 5",
                        "ladder/Of4 full 4 Rungs = 4, Ceiling = 5");

        edit(LEDGER, "Rungs = 5", "Rungs = 6");
        assertThat(explain("ladder/below")).contains("OUTDATED: ladder/Tall").doesNotContain("OUTDATED: ladder/Short");
        assertThat(run("check").verdicts()).containsEntry("below", "broken");
    }

    @Test
    void anExportedModelStandsAloneAndOverwritesNothing() throws IOException {
        Path folder = temporary.resolve("out");
        assertThat(Run.of("export", "ladder/Of4", folder, "--project", project).exit())
                .isZero();
        assertThat(Run.in(temporary, "tlc", folder.resolve("Ladder.tla"))
                        .json()
                        .get("states")
                        .asInt())
                .isEqualTo(4);

        Run again = Run.of("export", "ladder/Short", folder, "--project", project);
        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("is there already");
        assertThat(folder.resolve("Ladder.cfg")).content().contains("Rungs = 4");
    }

    @Test
    void anExportCannotHideTheProjectsOwnModules() {
        Run run = Run.of("export", "ladder/Short", project.resolve("models/ladder"), "--project", project);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("would hide the originals");
        assertThat(project.resolve("models/ladder/Ladder.tla")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "= \"slow\" | fast | Ceiling = \"fast\"",
                "= FALSE | true | Ceiling = TRUE",
                "= Low | High | Ceiling = High",
                "<- Low | High | Ceiling <- High"
            })
    void aValueOfEachIsOfTheKindThatItReplaces(String old, String value, String expected) throws IOException {
        edit("models/ladder/Short.cfg", "Ceiling = 5", "Ceiling " + old);
        edit(LEDGER, "Rungs: [3, 4]", "Ceiling: [" + value + "]");
        Path folder = temporary.resolve("out");
        Run.of("export", "ladder/Of" + value, folder, "--project", project);

        assertThat(folder.resolve("Ladder.cfg")).content().contains(expected + "\n");
    }

    @Test
    void aSimulationIsInheritedFigureByFigure() throws IOException {
        edit(LEDGER, "{module: Ladder}", "{module: Ladder, simulate: 7, depth: 20}");
        edit(LEDGER, "{like: Short,", "{like: Short, simulate: 9,");

        assertThat(Run.of("export", "ladder/Tall", temporary.resolve("out"), "--project", project)
                        .out())
                .contains("num=9 -depth 20");
    }

    @Test
    void aConfigurationThatWouldNotBeReadIsRefused() throws IOException {
        Files.copy(project.resolve("models/ladder/Short.cfg"), project.resolve("models/ladder/Tall.cfg"));
        assertThat(run("claims").err()).contains("ledger.yaml:3: ", "Tall.cfg would not be read");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Rungs = 5 | Rung = 5 | 3 | has no constant Rung, only [Rungs, Ceiling]",
                "Rungs = 5 | Rungs 5 | 3 | expected = or <-",
                "Rungs = 5 | Rungs = 5 CHECK_DEADLOCK FALSE | 3 | expected one constant",
                "Rungs = 5 | [Rungs = 5, Rungs = 3] | 3 | Rungs is given twice",
                "like: Short | like: Shorter | 3 | Shorter is not declared",
                "like: Short | like: Of | 3 | no one model to be like",
                "{module: Ladder} | {like: Tall} | 4 | Tall is like Short is like Tall",
                "[3, 4] | [] | 5 | one constant and a list of its values",
                "[3, 4] | [3, 3] | 5 | Of3 is declared twice",
                "[3, 4] | ['{3}'] | 5 | only letters, digits and underscores",
                "[3, 4] | [true] | 5 | not of the kind that the configuration has in Rungs = 5",
                "tier: full | constants: Rungs = 7 | 5 | Rungs is given twice",
                "Tall, Of] | Tall, Of]\\n    witness: {operator: Below, model: Of} | 14 | stands for 2 models"
            })
    void aFaultyEntryIsRefusedWithItsLine(String text, String replacement, int line, String message)
            throws IOException {
        edit(LEDGER, text, replacement.replace("\\n", "\n"));
        Run run = run("claims");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("ledger.yaml:" + line + ": ", message);
    }
}
