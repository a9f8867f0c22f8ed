package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsCommandTest extends OnTurnstile {

    @Test
    void listsTheLedgerWithoutWhatOnlyARunCanKnow() throws IOException {
        Run run = run("claims");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("turnstile/exclusion", "uses     turnstile/marked");
        assertThat(run.json().get("claims")).hasSize(7);
        assertThat(run.json().at("/claims/0/citation").asText()).isEqualTo("The turnstile, Lemma 1");
        assertThat(run.json().at("/claims/0/checks/0/engine").asText()).isEqualTo("tlc");
        assertThat(run.json().findValues("verdict")).isEmpty();
        assertThat(run.json().findValues("outcome")).isEmpty();
    }

    @Test
    void readsALedgerAsWindowsSavesIt() throws IOException {
        Run clean = run("claims");
        String text = Files.readString(project.resolve(LEDGER));
        Files.writeString(project.resolve(LEDGER), text.replace("\n  ", "\r\n\u00A0 "), UTF_16);

        assertThat(run("claims").json()).isEqualTo(clean.json());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "format: 1 | format: 2 | 1 | reads format 1, not 2",
                "{module: Turnstile} | {module: Gate} | 4 | there is no Gate.tla",
                "Two: { | Three: { | 4 | Three.cfg",
                "{module: Turnstile} | {module: Turnstile, tier: soon} | 4 | 'soon' is not one of quick, full, deep",
                "{module: Turnstile} | {module: Turnstile, tier: full} | 9 | needs a check in the quick tier",
                "#counts | #count | 6 | has no method count",
                "demo.Checks#plan | demo.Plans#plan | 7 | class demo.Plans is not among the sources",
                "uses: marked | uses: marks | 9 | there is no claim turnstile/marks",
                "uses: marked | uses: exclusion | 9 | cycle: turnstile/exclusion uses turnstile/exclusion",
                "cite: Lemma 2 | uses: exclusion\\n    cite: Lemma 2 | 9 | exclusion uses turnstile/marked uses turnstile/exclusion",
                "operator: Exclusion | operator: Exclusive | 15 | defines no operator Exclusive",
                "operator: Exclusion | operator: Fair | 15 | model turnstile/Two does not check Fair",
                "models: Two | models: Ten | 16 | Ten is not declared",
                "witness: SomeoneInside | witness: Busy | 17 | must be a state predicate",
                "witness: SomeoneInside | witnes: SomeoneInside | 17 | unknown key 'witnes'",
                "witness: SomeoneInside | models: Two | 17 | duplicate key 'models'",
                "id: marked | id: exclusion | 18 | already used at",
                "title: It is fast | title: It: is fast | 52 | not valid YAML",
                "breaks: exclusion | breaks: nothing | 60 | there is no claim turnstile/nothing",
                "breaks: exclusion | breaks: counts | 60 | has no check",
                "file: Turnstile.tla | file: Gate.tla | 61 | there is no module or Java source Gate.tla"
            })
    void faultyLedgerIsRefusedWithFileAndLine(String text, String replacement, int line, String message)
            throws IOException {
        edit(LEDGER, text, replacement.replace("\\n", "\n"));
        Run run = run("claims");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("ledger.yaml:" + line + ": ", message);
    }
}
