package org.lemmata.harnesses.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lemmata.harnesses.set.Operation.Kind.ADD;
import static org.lemmata.harnesses.set.Operation.Kind.CONTAINS;
import static org.lemmata.harnesses.set.Operation.Kind.REMOVE;

import org.junit.jupiter.api.Test;
import org.lemmata.harnesses.set.ValueHistory.Call;

class ValueHistoryTest {
    private final ValueHistory history = new ValueHistory(2, 1);

    @Test
    void pendingCallMayTakeEffectFirst() {
        history.call(0, new Call(ADD, 2, 1));
        history.call(1, new Call(REMOVE, 0, 2));

        assertThat(history.returns(1)).isTrue();
        assertThat(history.returns(0)).isTrue();
    }

    @Test
    void twoCannotReplaceOneValue() {
        history.call(0, new Call(ADD, 2, 1));
        history.call(1, new Call(REMOVE, 0, 1));

        assertThat(history.returns(0)).isTrue();
        assertThat(history.returns(1)).isFalse();
    }

    @Test
    void laterCallCannotSeeAnOlderValue() {
        history.call(0, new Call(ADD, 2, 1));
        history.call(1, new Call(CONTAINS, 0, 2));
        assertThat(history.returns(1)).isTrue();

        history.call(1, new Call(CONTAINS, 0, 1));

        assertThat(history.returns(1)).isFalse();
    }
}
