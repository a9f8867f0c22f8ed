package org.lemmata.checker.internal.engines.jvm;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@link AssertionError}'s constructors call. {@link AssertionWatch} puts it, alone, on the boot class path. */
public final class AssertionHook {
    public static volatile @Nullable Consumer<AssertionError> listener;

    private AssertionHook() {}

    public static void made(AssertionError error) {
        Consumer<AssertionError> current = listener;
        if (current != null) {
            current.accept(error);
        }
    }
}
