package org.lemmata.checker.internal.engines.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.api.Outcome;

class SearchesTest {
    @Test
    void twoSearchesAgreeOnlyInVerdictCountAndDigest() {
        TlcResult pass = result(Outcome.PASS, 5, "");
        TlcResult fail = result(Outcome.FAIL, 2, "Safe is violated");

        assertThat(Searches.difference(pass, "ab", new Tlc.Digested(pass, "ab")))
                .isEmpty();
        assertThat(Searches.difference(fail, "", new Tlc.Digested(fail, ""))).isEmpty();
        assertThat(Searches.difference(pass, "ab", new Tlc.Digested(pass, "ac")).orElseThrow())
                .endsWith("each finds 5 states, but not the same ones");
        assertThat(Searches.difference(pass, "ab", new Tlc.Digested(result(Outcome.PASS, 6, ""), "ab"))
                        .orElseThrow())
                .endsWith("finds 5 states, and TLC 6");
        assertThat(Searches.difference(pass, "ab", new Tlc.Digested(fail, "")).orElseThrow())
                .endsWith("the compiled one passes, and TLC finds that Safe is violated");
        assertThat(Searches.difference(fail, "", new Tlc.Digested(pass, "")).orElseThrow())
                .endsWith("and TLC passes");
    }

    private static TlcResult result(Outcome outcome, long states, String detail) {
        return new TlcResult(outcome, Optional.empty(), detail, states, 0, "", Optional.empty(), List.of());
    }
}
