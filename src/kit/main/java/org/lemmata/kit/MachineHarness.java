package org.lemmata.kit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

/**
 * A lock-step harness for a specification that {@code Machine.tla} runs. It compares what each operation returns, and the
 * nodes that can be reached from {@code top}, which a subclass {@linkplain #describe describes}.
 */
public abstract class MachineHarness implements LockStepHarness {
    private @Nullable Object top;
    private List<List<?>> results = List.of();

    record Shared(Object top, List<List<?>> result) {}

    protected MachineHarness() {}

    /** Makes a new instance of the system, to match an initial state. Returns the object that {@code top} names. */
    protected abstract Object start(SpecValue initial);

    /** The operation that a process has just called, in the state {@code after}. It must not run until it is asked to. */
    protected abstract Supplier<? extends @Nullable Object> call(String process, SpecValue after);

    @Override
    public abstract Record describe(Object node);

    @Override
    public final String heap() {
        return "node";
    }

    @Override
    public final void reset(SpecValue initial) {
        results = new ArrayList<>(Collections.nCopies(initial.get("pc").keys().size(), List.of()));
        top = start(initial);
    }

    @Override
    public final Runnable operation(String process, SpecValue after) {
        Supplier<? extends @Nullable Object> call = call(process, after);
        int index = Integer.parseInt(process) - 1;
        results.set(index, List.of());
        return () -> results.set(index, Collections.singletonList(call.get()));
    }

    @Override
    public final Record project() {
        return new Shared(requireNonNull(top), results);
    }
}
