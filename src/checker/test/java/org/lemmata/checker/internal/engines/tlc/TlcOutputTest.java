package org.lemmata.checker.internal.engines.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;

/** More output than can be kept. */
class TlcOutputTest {
    private static final String MEGABYTE = "x".repeat(1 << 20);

    private final TlcOutput output = new TlcOutput();

    private void print(String line, int times) {
        for (int i = 0; i < times; i++) {
            output.accept(line);
        }
    }

    private void message(int code, int severity, String text) {
        output.accept("@!@!@STARTMSG " + code + ":" + severity + " @!@!@");
        output.accept(text);
        output.accept("@!@!@ENDMSG " + code + " @!@!@");
    }

    @Test
    void whatASpecificationPrintsCostsNoVerdict() {
        print(MEGABYTE, 50);
        message(2193, 0, "No error has been found.");

        assertThat(output.all().map(Message::code)).containsExactly(2193);
        assertThat(output.lastWords().length()).isLessThan(20_000);
    }

    @Test
    void hugeErrorKeepsItsStartAndItsEnd() {
        message(2132, 1, "start" + MEGABYTE + "end");

        assertThat(output.last(2132).orElseThrow().text())
                .startsWith("start")
                .endsWith("end")
                .hasSizeLessThan(60_000);
    }

    @Test
    void endlessMessageIsAnErrorThatLeavesAViolationAndNoPartOfItsTrace() {
        message(2110, 1, "Invariant Small is violated.");
        message(2217, 4, "1: x = 0");
        output.accept("@!@!@STARTMSG 2217:4 @!@!@");
        print(MEGABYTE, 10_000);
        message(2193, 0, "No error has been found.");

        assertThat(output.all().map(Message::text))
                .containsExactly("Invariant Small is violated.", "it printed more than Lemmata can keep");
        assertThat(output.all()).allMatch(Message::isError);
    }
}
