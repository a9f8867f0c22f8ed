package org.lemmata.checker.internal.engines.explore.vm;

import org.jspecify.annotations.Nullable;

/** An exception that the JVM itself throws at the interpreted code. */
final class Thrown extends RuntimeException {
    final Class<? extends Throwable> type;

    Thrown(Class<? extends Throwable> type, @Nullable String message) {
        super(message, null, false, false);
        this.type = type;
    }
}
