package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.Optional;
import java.util.function.Supplier;

/** TLC throws where it cannot evaluate. An explanation then does without that part. */
final class Attempt {
    private Attempt() {}

    static <T> Optional<T> of(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }
}
