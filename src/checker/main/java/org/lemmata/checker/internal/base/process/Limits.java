package org.lemmata.checker.internal.base.process;

import java.time.Duration;
import java.util.Optional;

/**
 * What one child JVM may use.
 *
 * @param heap as for {@code -Xmx}; the JVM's default if absent
 * @param brief whether the run is expected to take seconds, in which case compiling must cost little
 */
public record Limits(Duration time, Optional<String> heap, int workers, boolean brief) {

    public Limits optimising() {
        return new Limits(time, heap, workers, false);
    }

    public Limits withWorkers(int count) {
        return new Limits(time, heap, count, brief);
    }

    public Limits within(Duration shorter) {
        return new Limits(shorter.compareTo(time) < 0 ? shorter : time, heap, workers, brief);
    }
}
