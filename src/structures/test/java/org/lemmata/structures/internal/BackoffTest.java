package org.lemmata.structures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackoffTest {
    /** Only a lower bound, which no slow machine can break. It allows for half of the naps to end early. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sleepsWhetherOrNotInterruptedAndKeepsTheInterrupt(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        long start = System.nanoTime();
        for (int i = 0; i < 100; i++) {
            Backoff.nap();
        }
        Duration slept = Duration.ofNanos(System.nanoTime() - start);
        assertThat(Thread.interrupted()).isEqualTo(interrupted);
        assertThat(slept).isGreaterThan(Duration.ofMillis(50));
    }
}
