package org.lemmata.harnesses.gme;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.structures.gme.GroupLock;

/** The eager lock, as {@code EagerLock.tla} sees it. */
public final class LockStepEagerLock extends LockStepGroupLock {
    @Override
    public List<String> algorithm() {
        return Stream.concat(super.algorithm().stream(), classes("EagerGroupLock").stream())
                .toList();
    }

    @Override
    Supplier<GroupLock> family(int processes) {
        return GroupLock.eagerFamily(processes);
    }
}
