package org.lemmata.harnesses.gme;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.gme.GroupLock;

/** The lock of chapter 6, as {@code RecyclingLock.tla} sees it with {@code SpinsLocally}. */
public final class LockStepLocalSpinLock extends LockStepRecyclingLock {

    @Override
    public List<String> algorithm() {
        return Stream.concat(super.algorithm().stream(), classes("LocalSpinGroupLock").stream())
                .toList();
    }

    @Override
    Supplier<GroupLock> family(int processes) {
        return GroupLock.localSpinFamily(processes);
    }

    @Override
    List<@Nullable Object> ready() {
        return cells(shared("ready"), 1);
    }
}
