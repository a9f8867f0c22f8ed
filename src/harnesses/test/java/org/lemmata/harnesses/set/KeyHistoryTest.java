package org.lemmata.harnesses.set;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyHistoryTest {

    /** The key starts absent. 0A is thread 0 calling add, and 0t or 0f is its return. */
    @ParameterizedTest
    @CsvSource({
        "0A 0t 1C 1t 1R 1t 0C 0f, true",
        "0A 0t 1C 1f, false",
        "0A 1C 1t 0t, true",
        "0A 1C 1f 0t, true",
        "0A 1C 1t 1C 1f, false",
        "0A 1A 0t 1t, false",
        "0A 1A 2R 0t 1t 2t, true",
        "0A 1A 2R 0t 1t 2f, false",
        "0C 1A 1t 1R 1t 0t, true",
        "0R 0t, false"
    })
    void acceptsJustTheLinearizableHistories(String events, boolean linearizable) {
        KeyHistory history = new KeyHistory(3, false);
        boolean accepted = true;
        for (String event : events.split(" ", -1)) {
            int thread = event.charAt(0) - '0';
            if (Character.isUpperCase(event.charAt(1))) {
                history.call(thread, Operation.parse(event.charAt(1) + "0").kind());
            } else {
                accepted = history.returns(thread, event.charAt(1) == 't');
            }
        }

        assertThat(accepted).isEqualTo(linearizable);
    }
}
