package org.lemmata.checker.internal.engines.explore.vm;

import java.util.Locale;

/** How strongly an access or a fence is ordered. A full fence is volatile. */
public enum Mode {
    PLAIN,
    OPAQUE,
    ACQUIRE,
    RELEASE,
    VOLATILE;

    public boolean acquires() {
        return this == ACQUIRE || this == VOLATILE;
    }

    public boolean releases() {
        return this == RELEASE || this == VOLATILE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
