package org.lemmata.checker.internal.engines.tlc.compiled.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.compiled.values.ValuePool;

/**
 * Visits every state of a model, one level of depth after another, so that a trace is a shortest one with any number of
 * threads. It checks what TLC checks: invariants also in a state that a constraint excludes, and action properties also on
 * a step to a state that has been seen. Under a view it also makes a {@link ViewCheck}.
 */
public final class Search implements Exploration {
    private static final int BATCH = 256;
    private static final long STACK_BYTES = 256L << 20;

    private final CompiledModel model;
    private final List<Val[]> initial;
    private final int threads;
    private final @Nullable Visitor visitor;
    private final @Nullable ViewCheck views;

    /** For each state's fingerprint, that of the state from which it was first reached; for an initial one, its own. */
    private final FingerprintTable parents = new FingerprintTable();

    private final LongAdder found = new LongAdder();
    private final LongAdder digest = new LongAdder();
    private final AtomicReference<Ending> ending = new AtomicReference<>();
    private volatile int waiting;

    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
    private record Node(Val[] state, long fingerprint) {}

    /** With a visitor, it uses one thread. */
    public Search(CompiledModel model, List<Val[]> initial, int threads, Optional<Visitor> visitor) {
        this.initial = initial;
        this.model = model;
        this.threads = visitor.isPresent() ? 1 : threads;
        this.visitor = visitor.orElse(null);
        this.views = model.view().isPresent() ? new ViewCheck(model) : null;
    }

    @Override
    public long states() {
        return found.sum();
    }

    @Override
    public long waiting() {
        return waiting;
    }

    /** Their stacks are deep enough for recursive operators. */
    static ExecutorService threads(int count) {
        return Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(null, work, "search", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public Ending run() throws InterruptedException, ExecutionException {
        List<Worker> workers = Stream.generate(Worker::new).limit(threads).toList();
        ExecutorService pool = threads(threads);
        try {
            pool.submit(() -> initial.forEach(state -> workers.get(0).reach(null, state)))
                    .get();
            for (int left = 1; left > 0 && ending.get() == null; ) {
                List<Node> level = collect(workers, worker -> worker.reached);
                List<Node> twins = collect(workers, worker -> worker.twins);
                waiting = left = level.size();
                share(level, Worker::expand, workers, pool);
                share(twins, Worker::testTwin, workers, pool);
            }
            return pool.submit(this::verdict).get();
        } finally {
            pool.shutdownNow();
        }
    }

    /** A violation counts for more than a false view, since it is one whatever the view. */
    private Ending verdict() {
        return Optional.ofNullable(ending.get())
                .or(() -> Optional.ofNullable(views)
                        .flatMap(check -> check.verdict(initial, this::pathTo, new Evaluation())))
                .orElse(new Ending.Complete(digest.sum()));
    }

    private static List<Node> collect(List<Worker> workers, Function<Worker, List<Node>> own) {
        List<Node> all = new ArrayList<>();
        for (Worker worker : workers) {
            all.addAll(own.apply(worker));
            own.apply(worker).clear();
        }
        return all;
    }

    private void share(List<Node> nodes, BiConsumer<Worker, Node> work, List<Worker> workers, ExecutorService pool)
            throws InterruptedException, ExecutionException {
        AtomicInteger taken = new AtomicInteger();
        List<Callable<Object>> tasks = workers.stream()
                .limit((nodes.size() + BATCH - 1) / BATCH)
                .map(worker -> Executors.callable(() -> takeSome(nodes, taken, node -> work.accept(worker, node))))
                .toList();
        for (Future<Object> task : pool.invokeAll(tasks)) {
            task.get();
        }
    }

    private void takeSome(List<Node> nodes, AtomicInteger taken, Consumer<Node> work) {
        try {
            for (int first; (first = taken.getAndAdd(BATCH)) < nodes.size(); ) {
                for (int i = first; i < Math.min(nodes.size(), first + BATCH) && ending.get() == null; i++) {
                    work.accept(nodes.get(i));
                }
            }
        } finally {
            // After an error, the others stop too.
            taken.set(nodes.size());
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

    /** The way to a node, and then through these states. */
    private Ending.Violation way(@Nullable Node node, List<Val[]> then, boolean isDeadlock) {
        if (node == null) {
            return new Ending.Violation(List.of(), then, isDeadlock);
        }
        List<Long> path = pathTo(node.fingerprint());
        return new Ending.Violation(
                path.subList(0, path.size() - 1),
                Stream.concat(Stream.<Val[]>of(node.state()), then.stream()).toList(),
                isDeadlock);
    }

    /** What one thread has to itself. */
    private final class Worker {
        private final Evaluation run = new Evaluation();
        private final ValuePool pool = new ValuePool(14);
        private final List<Node> reached = new ArrayList<>();
        private final List<Node> twins = new ArrayList<>();

        void expand(Node node) {
            List<Val[]> successors = model.successors(node.state(), run);
            if (successors.isEmpty() && model.checksDeadlock()) {
                ending.compareAndSet(null, way(node, List.of(), true));
            }
            for (int i = 0; i < successors.size() && ending.get() == null; i++) {
                reach(node, successors.get(i));
            }
            if (views != null) {
                views.noteFirst(node.state(), node.fingerprint(), successors, run);
            }
        }

        void testTwin(Node twin) {
            requireNonNull(views).testTwin(twin.state(), twin.fingerprint(), run);
        }

        /** Takes a step, or an initial state if it comes from no node. */
        void reach(@Nullable Node from, Val[] state) {
            Val[] before = from == null ? null : from.state();
            boolean isFirst = !model.allows(before, state, run) || add(from, state);
            if ((isFirst && !model.holdsIn(state, run)) || (before != null && !model.holdsOn(before, state, run))) {
                ending.compareAndSet(null, way(from, List.<Val[]>of(state), false));
            }
            if (visitor != null
                    && !visitor.visit(before, state, isFirst, () -> way(from, List.<Val[]>of(state), false))) {
                ending.compareAndSet(null, new Ending.Complete(0));
            }
        }

        /** Returns whether the state, or its view, is new. */
        private boolean add(@Nullable Node from, Val[] state) {
            long fingerprint = views == null ? model.fingerprint(state, run) : views.viewOf(state, run);
            boolean isFirst = parents.putIfAbsent(fingerprint, from == null ? fingerprint : from.fingerprint()) == 0;
            if (views != null && views.isNew(state, fingerprint) && !isFirst) {
                twins.add(new Node(state, fingerprint));
            }
            if (isFirst) {
                for (int i = 0; i < state.length; i++) {
                    if (from == null || state[i] != from.state()[i]) {
                        state[i] = pool.sharedAtTop(state[i]);
                    }
                }
                found.increment();
                digest.add(fingerprint);
                reached.add(new Node(state, fingerprint));
            }
            return isFirst;
        }
    }
}
