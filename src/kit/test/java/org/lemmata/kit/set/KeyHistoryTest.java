package org.lemmata.kit.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lemmata.kit.set.Operation.Kind.ADD;
import static org.lemmata.kit.set.Operation.Kind.CONTAINS;
import static org.lemmata.kit.set.Operation.Kind.REMOVE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyHistoryTest {

    @Test
    void refusesASecondCallBeforeTheFirstHasReturned() {
        KeyHistory history = new KeyHistory(2, 0);
        history.call(0, ADD);

        assertThatThrownBy(() -> history.call(0, REMOVE)).hasMessage("The last call of thread 0 has not returned");
    }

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
        KeyHistory history = new KeyHistory(3, 0);
        char[] called = new char[3];
        boolean accepted = true;
        for (String event : events.split(" ", -1)) {
            int thread = event.charAt(0) - '0';
            if (Character.isUpperCase(event.charAt(1))) {
                called[thread] = event.charAt(1);
                history.call(thread, Operation.parse(event.charAt(1) + "0").kind());
            } else {
                accepted = history.returns(thread, (event.charAt(1) == 't') != (called[thread] == 'A'));
            }
        }

        assertThat(accepted).isEqualTo(linearizable);
    }

    @Test
    void pendingCallMayTakeEffectFirst() {
        KeyHistory history = new KeyHistory(2, 1);
        history.call(0, ADD, -2, 1);
        history.call(1, REMOVE, 0, -2);

        assertThat(history.returns(1, true)).isTrue();
        assertThat(history.returns(0, true)).isTrue();
    }

    @Test
    void twoCannotReplaceOneValue() {
        KeyHistory history = new KeyHistory(2, 1);
        history.call(0, ADD, 2, 1);
        history.call(1, REMOVE, 0, 1);

        assertThat(history.returns(0, true)).isTrue();
        assertThat(history.returns(1, true)).isFalse();
    }

    @Test
    void laterCallCannotSeeAnOlderValue() {
        KeyHistory history = new KeyHistory(KeyHistory.MOST_THREADS, 1);
        int last = KeyHistory.MOST_THREADS - 1;
        history.call(0, ADD, 2, 1);
        history.call(last, CONTAINS, 0, 2);
        assertThat(history.returns(last, true)).isTrue();

        history.call(last, CONTAINS, 0, 1);

        assertThat(history.returns(last, true)).isFalse();
    }

    @Test
    void stressRunAcceptsARightMapAndRefusesASetThatForgets() throws Exception {
        Set<Integer> forgetful = Collections.newSetFromMap(new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Boolean> eldest) {
                return size() > 1;
            }
        });

        new StressRun(4, 2, 1_000).check(new ConcurrentSkipListMap<>(StressRun.stallingOrder()));
        assertThatThrownBy(() -> new StressRun(1, 2, 100).check(forgetful)).hasMessageContaining("No linearization");
    }
}
