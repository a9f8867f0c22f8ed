package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * Tests a model's view. A state with the view of an earlier one is a <i>twin</i>, and is not searched. That is right only
 * if the claims hold of it too, and it has the same <i>future</i>: steps to the same views, with the same atoms of liveness.
 */
final class ViewCheck {
    /** How many states beyond the twins are tested too. There may be no end of them. */
    private static final int MOST_BEYOND = 10_000;

    private final CompiledModel model;

    /** The view of each state that has been met, by all of its variables. */
    private final FingerprintTable met = new FingerprintTable();

    /** For each view, a digest of the future of its first state. */
    private final FingerprintTable futures = new FingerprintTable();

    private final AtomicReference<Misfit> misfit = new AtomicReference<>();

    private final Queue<Val[]> beyond = new ConcurrentLinkedQueue<>();
    private final AtomicInteger roomBeyond = new AtomicInteger(MOST_BEYOND);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Misfit(Val[] twin, long view, boolean breaksClaim) {}

    ViewCheck(CompiledModel model) {
        this.model = model;
    }

    /** Whether a state is met for the first time. Once a twin has failed, no more are wanted. */
    boolean isNew(Val[] state, long view) {
        return misfit.get() == null && met.putIfAbsent(model.fingerprints().of(state), view) == 0;
    }

    /** The fingerprint of a state's view. */
    long viewOf(Val[] state, Evaluation run) {
        long known = met.get(model.fingerprints().of(state));
        return known != 0 ? known : model.fingerprint(state, run);
    }

    /** If so, it has its own turn to be tested. */
    private boolean wasMet(Val[] state) {
        return met.get(model.fingerprints().of(state)) != 0;
    }

    void noteFirst(Val[] state, long view, List<Val[]> successors, Evaluation run) {
        futures.putIfAbsent(view, future(state, view, successors, run));
    }

    /** The first state with its view has been noted. */
    void testTwin(Val[] twin, long view, Evaluation run) {
        List<Val[]> successors = model.successors(twin, run);
        boolean holds = holds(twin, successors, run)
                && successors.stream().allMatch(next -> wasMet(next) || model.holdsIn(next, run));
        if (!holds || future(twin, view, successors, run) != futures.get(view)) {
            misfit.compareAndSet(null, new Misfit(twin, view, !holds));
        }
        for (int i = 0; i < successors.size() && roomBeyond.get() > 0; i++) {
            Val[] next = successors.get(i);
            if (model.allows(twin, next, run) && isNew(next, viewOf(next, run))) {
                roomBeyond.decrementAndGet();
                beyond.add(next);
            }
        }
    }

    /** Once the search has ended, the states that twins lead to are twins as well. */
    private void testBeyond(Evaluation run) {
        for (Val[] state; misfit.get() == null && (state = beyond.poll()) != null; ) {
            testTwin(state, viewOf(state, run), run);
        }
    }

    private boolean holds(Val[] state, List<Val[]> successors, Evaluation run) {
        return model.holdsIn(state, run)
                && !(successors.isEmpty() && model.checksDeadlock())
                && successors.stream().allMatch(next -> model.holdsOn(state, next, run));
    }

    /** Never 0. The step that changes nothing is always among them, since a behaviour may take it. */
    private long future(Val[] state, long view, List<Val[]> successors, Evaluation run) {
        long[] steps = new long[successors.size() + 1];
        steps[0] = step(state, state, view, run);
        for (int i = 1; i < steps.length; i++) {
            Val[] next = successors.get(i - 1);
            steps[i] = model.allows(state, next, run) ? step(state, next, viewOf(next, run), run) : steps[0];
        }
        Arrays.sort(steps);
        long digest = 0;
        for (int i = 0; i < steps.length; i++) {
            digest += i > 0 && steps[i] == steps[i - 1] ? 0 : Val.mix(steps[i]);
        }
        return digest | 1;
    }

    private long step(Val[] state, Val[] next, long viewOfNext, Evaluation run) {
        long digest = viewOfNext;
        for (Program.Formula atoms : model.atoms()) {
            digest = Val.mix(digest + atoms.on(state, next, run).hash);
        }
        return digest;
    }

    /**
     * A twin that failed, if any did, with a state that it is not like.
     *
     * @param paths gives the views that lead to the first state with a view
     */
    Optional<Ending> verdict(List<Val[]> initial, LongFunction<List<Long>> paths, Evaluation run) {
        testBeyond(run);
        return Optional.ofNullable(misfit.get())
                .map(found -> new Ending.FalseView(
                        List.of(likeTheFirst(found, along(paths.apply(found.view()), initial, run), run)),
                        List.of(found.twin()),
                        found.breaksClaim()
                                ? "something that is checked fails in the second, or on one of its steps"
                                : model.atoms().isEmpty()
                                        ? "their successors have not"
                                        : "their successors have not, or liveness or fairness can tell them apart"));
    }

    /** The state that was searched is among these, and meets this test. */
    private Val[] likeTheFirst(Misfit found, List<Val[]> states, Evaluation run) {
        return states.stream()
                .filter(state -> !Val.same(Fn.sequence(state), Fn.sequence(found.twin())))
                .filter(state -> {
                    List<Val[]> successors = model.successors(state, run);
                    return holds(state, successors, run)
                            && future(state, found.view(), successors, run) == futures.get(found.view());
                })
                .findFirst()
                .orElseThrow();
    }

    /** Only fingerprints are kept, so this goes the way again, and returns all the states in which it can end. */
    private List<Val[]> along(List<Long> views, List<Val[]> initial, Evaluation run) {
        List<Val[]> states = List.of();
        for (long view : views) {
            Set<Long> seen = new HashSet<>();
            states = (states.isEmpty()
                            ? initial.stream()
                            : states.stream().flatMap(state -> model.successors(state, run).stream()))
                    .filter(state -> model.fingerprint(state, run) == view
                            && seen.add(model.fingerprints().of(state)))
                    .toList();
        }
        return states;
    }
}
