package org.lemmata.checker.internal.engines.explore;

import java.util.List;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Mode;

/** A way to write a litmus test: the modes of its reads and writes, and the fences between any two of them. */
enum LitmusStyle {
    PLAIN(Mode.PLAIN, Mode.PLAIN),
    OPAQUE(Mode.OPAQUE, Mode.OPAQUE),
    RELEASE_ACQUIRE(Mode.ACQUIRE, Mode.RELEASE),
    VOLATILE(Mode.VOLATILE, Mode.VOLATILE),
    RELEASE_ACQUIRE_FENCES(Mode.OPAQUE, Mode.OPAQUE),
    FULL_FENCES(Mode.OPAQUE, Mode.OPAQUE);

    final Mode read;
    final Mode write;

    LitmusStyle(Mode read, Mode write) {
        this.read = read;
        this.write = write;
    }

    List<Mode> fences() {
        return switch (this) {
            case RELEASE_ACQUIRE_FENCES -> List.of(Mode.ACQUIRE, Mode.RELEASE);
            case FULL_FENCES -> List.of(Mode.VOLATILE);
            default -> List.of();
        };
    }
}
