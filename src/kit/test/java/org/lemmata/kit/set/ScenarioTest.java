package org.lemmata.kit.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenarioTest {

    /** A set of n keys has 6n + 3 operations up to order, and two in one gap can differ in 9 more ways. */
    @Test
    void generatesEveryPairOnEveryShapeOnce() {
        List<Scenario> all = SetScenarios.pairsOnEveryShape(3).toList();

        assertThat(all).doesNotHaveDuplicates().hasSize((6 + 9) + (45 + 18) + 2 * (120 + 27) + 5 * (231 + 36));
        assertThat(all).contains(Scenario.parse("30 10 20 : A12 / R30"), Scenario.parse(" : C2 / A4"));
    }

    @Test
    void pairsAreRefusedOnKeysThatTheyWouldNeverName() {
        assertThatIllegalArgumentException().isThrownBy(() -> SetScenarios.pairsOn(5));
    }

    @Test
    void aMapThatGivesZeroForAnAbsentKeyIsWrong() {
        assertThatThrownBy(() -> Operation.parse("C1").applyTo(Map.of(1, 0), 1)).isInstanceOf(AssertionError.class);
    }
}
