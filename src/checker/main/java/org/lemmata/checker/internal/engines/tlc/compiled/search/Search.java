package org.lemmata.checker.internal.engines.tlc.compiled.search;

import static java.util.Objects.requireNonNull;
import static org.lemmata.checker.internal.engines.tlc.compiled.search.CompiledModel.allHold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * Visits every state of a model, one level of depth after another, so that a trace is a shortest one with any number of
 * threads. It checks what TLC checks: invariants also in a state that a constraint excludes, and action properties also on
 * a step to a state that has been seen.
 *
 * <p>Under a view it checks more. A state with the view of an earlier one is a <i>twin</i>. It is checked like any other,
 * and must lead to the same views as the first did. What follows it is not searched.
 */
public final class Search {
    private static final int BATCH = 64;
    private static final long STACK_BYTES = 256L << 20;

    private final CompiledModel model;
    private final List<Val[]> initial;
    private final int threads;

    /** For each state's fingerprint, that of the state from which it was first reached; for an initial one, its own. */
    private final FingerprintTable parents = new FingerprintTable();

    /** Under a view: the states that have been met, by all of their variables; and for each view, the views that follow. */
    private final FingerprintTable whole = new FingerprintTable();

    private final FingerprintTable following = new FingerprintTable();
    private final LongAdder found = new LongAdder();
    private final LongAdder digest = new LongAdder();
    private final AtomicReference<Ending> ending = new AtomicReference<>();
    private volatile int waiting;

    /** @param parent the fingerprint of the state before it, or 0 */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
    private record Node(Val[] state, long fingerprint, long parent, boolean isTwin) {}

    public Search(CompiledModel model, List<Val[]> initial, int threads) {
        this.initial = initial;
        this.model = model;
        this.threads = threads;
    }

    public long states() {
        return found.sum();
    }

    /** The sum of the fingerprints of all states. */
    public long digest() {
        return digest.sum();
    }

    /** How many states the present level has. */
    public int waiting() {
        return waiting;
    }

    /** Throws what the evaluation throws. */
    public Ending run() throws InterruptedException, ExecutionException {
        List<Worker> workers = Stream.generate(Worker::new).limit(threads).toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(null, work, "search", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        try {
            pool.submit(() -> initial.forEach(workers.get(0)::start)).get();
            for (List<Node> level = collect(workers);
                    !level.isEmpty() && ending.get() == null;
                    level = collect(workers)) {
                waiting = level.size();
                // A view's first state goes before its twins, so that it is the one whose steps are recorded.
                expand(level.stream().filter(node -> !node.isTwin()).toList(), workers, pool);
                expand(level.stream().filter(Node::isTwin).toList(), workers, pool);
            }
        } finally {
            pool.shutdownNow();
        }
        ending.compareAndSet(null, new Ending.Complete());
        return requireNonNull(ending.get());
    }

    private static List<Node> collect(List<Worker> workers) {
        List<Node> level = new ArrayList<>();
        for (Worker worker : workers) {
            level.addAll(worker.reached);
            worker.reached.clear();
        }
        return level;
    }

    private void expand(List<Node> nodes, List<Worker> workers, ExecutorService pool)
            throws InterruptedException, ExecutionException {
        AtomicInteger taken = new AtomicInteger();
        List<Callable<Boolean>> tasks = workers.stream()
                .limit((nodes.size() + BATCH - 1) / BATCH)
                .<Callable<Boolean>>map(worker -> () -> worker.expandSome(nodes, taken))
                .toList();
        for (Future<Boolean> task : pool.invokeAll(tasks)) {
            task.get();
        }
    }

    private List<Long> pathTo(long fingerprint) {
        List<Long> path = new ArrayList<>(List.of(fingerprint));
        for (long last = fingerprint; parents.get(last) != last; ) {
            last = parents.get(last);
            path.add(last);
        }
        Collections.reverse(path);
        return path;
    }

    /** What one thread has to itself. */
    private final class Worker {
        private final Evaluation run = new Evaluation();
        private final List<Val[]> successors = new ArrayList<>();
        private final List<Node> reached = new ArrayList<>();

        void start(Val[] state) {
            boolean isNew =
                    !allHold(model.stateConstraints(), state, run) || add(state, model.fingerprint(state, run), 0);
            if (isNew && !allHold(model.invariants(), state, run)) {
                ending.compareAndSet(null, new Ending.Violation(List.of(), List.<Val[]>of(state), false));
            }
        }

        boolean expandSome(List<Node> nodes, AtomicInteger taken) {
            try {
                for (int first; ending.get() == null && (first = taken.getAndAdd(BATCH)) < nodes.size(); ) {
                    for (Node node : nodes.subList(first, Math.min(nodes.size(), first + BATCH))) {
                        expand(node);
                    }
                }
                return true;
            } finally {
                // After an error, the others stop too.
                taken.set(nodes.size());
            }
        }

        private void expand(Node node) {
            Val[] state = node.state();
            successors.clear();
            model.steps().from(state, run, successors::add);
            if (successors.isEmpty() && model.checksDeadlock()) {
                fail(node, List.<Val[]>of(state), true);
            }
            for (Val[] next : successors) {
                boolean isChecked = node.isTwin()
                        || !isWithinConstraints(state, next)
                        || add(next, model.fingerprint(next, run), node.fingerprint());
                if ((isChecked && !allHold(model.invariants(), next, run))
                        || !allHold(model.actionProperties(), state, next, run)) {
                    fail(node, List.of(state, next), false);
                }
            }
            if (model.view().isPresent()) {
                compareSteps(node);
            }
        }

        /** Returns whether the state has not been met before. */
        private boolean add(Val[] state, long fingerprint, long parent) {
            boolean isFirst = parents.putIfAbsent(fingerprint, parent == 0 ? fingerprint : parent) == 0;
            boolean isNew = isFirst;
            if (model.view().isPresent()) {
                isNew |= whole.putIfAbsent(model.fingerprints().of(state), 1) == 0;
            }
            if (isFirst) {
                found.increment();
                digest.add(fingerprint);
            }
            if (isNew) {
                reached.add(new Node(state, fingerprint, parent, !isFirst));
            }
            return isNew;
        }

        private void compareSteps(Node node) {
            long steps = digestOfSteps(node.state(), node.fingerprint(), successors);
            long known = following.putIfAbsent(node.fingerprint(), steps);
            if (known != 0 && known != steps && ending.get() == null) {
                ending.compareAndSet(null, new Ending.FalseView(List.of(rivalOf(node, steps)), List.of(node.state())));
            }
        }

        /**
         * Only fingerprints are kept, so this goes the way again to the states with the view of a twin. The one that was
         * searched is among them, so one of them has other steps than the twin.
         */
        private Val[] rivalOf(Node twin, long steps) {
            List<Val[]> states = List.of();
            for (long view : pathTo(twin.fingerprint())) {
                List<Val[]> candidates = new ArrayList<>(states.isEmpty() ? initial : List.of());
                states.forEach(state -> model.steps().from(state, run, candidates::add));
                Set<Long> seen = new HashSet<>();
                states = candidates.stream()
                        .filter(state -> model.fingerprint(state, run) == view
                                && seen.add(model.fingerprints().of(state)))
                        .toList();
            }
            return states.stream()
                    .filter(state -> {
                        List<Val[]> own = new ArrayList<>();
                        model.steps().from(state, run, own::add);
                        return digestOfSteps(state, twin.fingerprint(), own) != steps;
                    })
                    .findFirst()
                    .orElseThrow();
        }

        /** Of the views that follow a state; never 0. A step that keeps the view leads nowhere new, so it does not count. */
        private long digestOfSteps(Val[] state, long view, List<Val[]> next) {
            long[] views = new long[next.size()];
            long digest = 0;
            for (int i = 0; i < views.length; i++) {
                views[i] = isWithinConstraints(state, next.get(i)) ? model.fingerprint(next.get(i), run) : view;
            }
            Arrays.sort(views);
            for (int i = 0; i < views.length; i++) {
                digest += views[i] == view || (i > 0 && views[i] == views[i - 1]) ? 0 : Val.mix(views[i]);
            }
            return digest | 1;
        }

        private boolean isWithinConstraints(Val[] state, Val[] next) {
            return allHold(model.stateConstraints(), next, run) && allHold(model.actionConstraints(), state, next, run);
        }

        private void fail(Node node, List<Val[]> states, boolean isDeadlock) {
            List<Long> before = node.parent() == 0 ? List.of() : pathTo(node.parent());
            ending.compareAndSet(null, new Ending.Violation(before, states, isDeadlock));
        }
    }
}
