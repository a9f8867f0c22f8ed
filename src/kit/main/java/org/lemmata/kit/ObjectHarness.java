package org.lemmata.kit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.ByName;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

/**
 * A lock-step harness for one object whose fields are {@linkplain ByName named like the specification's variables}. A subclass's
 * constructor says which call each action makes:
 *
 * <pre>{@code
 * super(Deque::new);
 * on("Push", (deque, step) -> deque.push(step.get("item").asInt()));
 * on("Pop", "result", (deque, step) -> deque.pop());
 * }</pre>
 *
 * <p>The name may also be the label to which the step leads, as in PlusCal. A step that leads straight to an idle label needs no
 * call. The algorithm is the object's class, with those nested in it.
 */
public abstract class ObjectHarness<T> implements LockStepHarness {
    private final Supplier<T> instances;
    private final Map<String, Entry<T>> entries = new TreeMap<>();

    /** For each variable that holds results, each process's entry as it should be while that is idle. */
    private final Map<String, Map<String, @Nullable Object>> results = new HashMap<>();

    private final Set<String> busy = new HashSet<>();
    private final Set<String> idleLabels = new HashSet<>(Set.of("Done"));
    private @Nullable T object;

    /** A call whose result, if it has one, is not compared. */
    public interface Command<T> {
        /** Makes it, given the action's {@linkplain SpecValue#arguments arguments} and the process's own variables, by name. */
        void call(T object, SpecValue step) throws Exception;
    }

    /** A call with a result. */
    public interface Query<T> {
        /** Makes it, as for a {@link Command}. */
        @Nullable
        Object call(T object, SpecValue step) throws Exception;
    }

    /** The variable is empty for a command. */
    private record Entry<T>(String variable, Query<T> query) {}

    /** Takes what makes a new object, as in each of the specification's initial states. */
    protected ObjectHarness(Supplier<T> instances) {
        this.instances = instances;
    }

    /** Says which call an action makes. */
    protected final void on(String action, Command<T> command) {
        on(action, "", (subject, step) -> {
            command.call(subject, step);
            return null;
        });
    }

    /** The same for a call with a result. While a process is idle, its entry of the variable must be the last that it put there. */
    protected final void on(String action, String variable, Query<T> query) {
        if (entries.putIfAbsent(action, new Entry<>(variable, query)) != null) {
            throw new IllegalArgumentException("The harness has two calls for " + action);
        }
    }

    @Override
    public List<String> algorithm() {
        return List.of(instances.get().getClass().getName());
    }

    @Override
    public final void reset(SpecValue initial) {
        object = instances.get();
        busy.clear();
        for (SpecValue process : initial.get("pc").keys()) {
            idleLabels.add(initial.get("pc").get(process).asText());
            entries.values().stream()
                    .map(Entry::variable)
                    .filter(variable -> !variable.isEmpty())
                    .forEach(variable -> results.computeIfAbsent(variable, unused -> new HashMap<>())
                            .put(process.toString(), initial.get(variable).get(process)));
        }
    }

    @Override
    public final Runnable operation(String process, SpecValue after) {
        String label = after.get("pc").get(process).asText();
        Entry<T> entry = entries.getOrDefault(after.action(), entries.get(label));
        if (entry != null) {
            SpecValue step = new Step(after.arguments(), after, process);
            return () -> call(process, entry, step);
        } else if (idleLabels.contains(label)) {
            return () -> {};
        }
        throw new IllegalArgumentException("The harness has no call for the action " + after.action() + " or the label "
                + label + ", only for " + entries.keySet());
    }

    private void call(String process, Entry<T> entry, SpecValue step) {
        busy.add(process);
        Object result;
        try {
            result = entry.query().call(requireNonNull(object), step);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        if (!entry.variable().isEmpty()) {
            requireNonNull(results.get(entry.variable())).put(process, result);
        }
        busy.remove(process);
    }

    @Override
    public final Record project() {
        return new ByName(requireNonNull(object), results, busy);
    }

    @Override
    public Record describe(Object node) {
        return new ByName(node);
    }

    /** A name is an argument of the action, or else a variable with an entry for each process. */
    private record Step(SpecValue arguments, SpecValue after, String process) implements SpecValue {
        @Override
        public SpecValue get(Object name) {
            for (SpecValue key : arguments.keys()) {
                if (key.asText().equals(name)) {
                    return arguments.get(name);
                }
            }
            for (SpecValue variable : after.keys()) {
                if (variable.asText().equals(name)) {
                    return after.get(name).get(process);
                }
            }
            // The checker takes this for a fault of the harness, and not of the algorithm.
            throw new NoSuchFieldError("There is no argument or variable " + name + " beside " + arguments);
        }

        @Override
        public List<SpecValue> keys() {
            return arguments.keys();
        }

        @Override
        public String toString() {
            return arguments.toString();
        }
    }
}
