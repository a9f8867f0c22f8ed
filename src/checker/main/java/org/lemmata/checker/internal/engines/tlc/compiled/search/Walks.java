package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tlc2.util.RandomGenerator;

/**
 * Follows random behaviours. It draws its numbers as TLC's simulator does with the same seed, and so nearly always takes
 * the same ones: at each state it finds the steps of one enabled action, checks them all, and takes one.
 */
public final class Walks implements Exploration {
    private final CompiledModel model;
    private final List<Val[]> initial;
    private final int depth;
    private final Consumer<List<Val[]>> listener;
    private final Evaluation run = new Evaluation();
    private final RandomGenerator random;
    private final AtomicLong states = new AtomicLong();
    private final AtomicLong left;

    /** @param listener is given each behaviour */
    public Walks(CompiledModel model, List<Val[]> initial, int behaviours, int depth, Consumer<List<Val[]>> listener) {
        this.model = model;
        this.initial = initial;
        this.depth = depth;
        this.listener = listener;
        this.left = new AtomicLong(behaviours);
        RandomGenerator seeds = new RandomGenerator();
        seeds.setSeed(1, 0);
        this.random = new RandomGenerator(seeds.nextLong());
    }

    @Override
    public long states() {
        return states.get();
    }

    @Override
    public long waiting() {
        return left.get();
    }

    @Override
    public Ending run() throws InterruptedException, ExecutionException {
        ExecutorService pool = Search.threads(1);
        try {
            return pool.submit(this::walkAll).get();
        } finally {
            pool.shutdownNow();
        }
    }

    private Ending walkAll() {
        for (Val[] state : initial) {
            if (!model.holdsIn(state, run)) {
                return new Ending.Violation(List.of(), List.<Val[]>of(state), false);
            }
        }
        if (initial.stream().noneMatch(state -> model.allows(null, state, run))) {
            throw new Undefined("no initial state is within the constraints");
        }
        for (; left.get() > 0; left.decrementAndGet()) {
            Optional<Ending> violation = walk();
            if (violation.isPresent()) {
                return violation.get();
            }
        }
        return new Ending.Complete(0);
    }

    private Optional<Ending> walk() {
        List<Val[]> trace = new ArrayList<>();
        Val[] before = null;
        Val[] state = anyOf(initial);
        while (trace.size() < depth) {
            trace.add(state);
            if (!model.allows(before, state, run)) {
                break;
            }
            List<Val[]> successors = stepsOfAnyAction(state);
            if (successors.isEmpty()) {
                if (model.checksDeadlock()) {
                    return Optional.of(new Ending.Violation(List.of(), trace, true));
                }
                break;
            }
            for (Val[] next : successors) {
                if (!model.holdsIn(next, run) || !model.holdsOn(state, next, run)) {
                    trace.add(next);
                    return Optional.of(new Ending.Violation(List.of(), trace, false));
                }
            }
            before = state;
            state = anyOf(successors);
        }
        states.addAndGet(trace.size());
        listener.accept(trace);
        return Optional.empty();
    }

    private List<Val[]> stepsOfAnyAction(Val[] state) {
        List<Program.Steps> actions = model.actions();
        List<Val[]> successors = new ArrayList<>();
        long first = (long) (random.nextDouble() * actions.size());
        long stride = random.nextPrime();
        for (int i = 0; i < actions.size() && successors.isEmpty(); i++) {
            actions.get((int) ((first + i * stride) % actions.size())).from(state, run, successors::add);
        }
        return successors;
    }

    private Val[] anyOf(List<Val[]> some) {
        return some.get((int) (random.nextDouble() * some.size()));
    }
}
