package org.lemmata.checker.lockstep;

import java.util.List;

/**
 * All that the lock-step engine needs to know of a system: how to start an operation, and how to see its heap as the
 * specification does. The class needs a public constructor without arguments. Only one thread calls it at a time.
 *
 * <p>The specification must have PlusCal's {@code pc}, a function from processes to labels. A process is idle at its
 * initial label and at {@code Done}. A step from there starts an operation and makes no access; every other step is one
 * volatile or atomic access or one use of a lock, and the one that leads to an idle label must be the operation's last. A
 * step may also take a lock before its access, and release locks and signal after it.
 *
 * <p>A projection is a record whose components are named for variables, or for the fields of a node, or it is a
 * {@link ByName}. Its values match those of TLA+ like this:
 *
 * <ul>
 *   <li>an {@code Integer}, a {@code Long} or a {@code Boolean} matches itself, and null the model value {@code Null};
 *   <li>a {@code String} matches a string or a model value with that text;
 *   <li>a {@code Set} of those matches a set, a {@code List} a sequence or a function from 0, and a {@code Map} with such keys a function;
 *   <li>any other object is a node. It matches whatever name the specification has in the same place, from then on
 *       that name and no other, and its {@linkplain #describe description} must match that name's entry in the heap.
 * </ul>
 *
 * <p>A field is compared faster if it is the same {@code Set.of} or {@code Map.of} for as long as it is unchanged.
 *
 * <p>To compare what an operation returns, keep it, and project it as the variable in which the specification does.
 */
public interface LockStepHarness {

    /** The classes, by name, whose accesses are steps. They may be in a jar. An access in any other makes a pass only a sample. */
    List<String> algorithm();

    /**
     * The classes, by name, that touch shared memory in ways that the specification leaves out on purpose, such as a
     * pool of thread slots. They run within steps, and a pass assumes that this hides nothing. By default none.
     */
    default List<String> trusted() {
        return List.of();
    }

    /**
     * The plain fields whose reads and writes are steps, by name. {@code "items[]"} stands for the cells of the array in the
     * field {@code items}. A pass assumes that the JVM does not reorder them. By default none.
     */
    default List<String> plainSteps() {
        return List.of();
    }

    /**
     * The plain fields and cells, named in the same way, on which a data race is no failure. It still makes a pass only a
     * sample. By default none.
     */
    default List<String> intendedRaces() {
        return List.of();
    }

    /**
     * Whether it is up to callers to put off a call while the specification does not allow it, which a pass then assumes. By
     * default the Java must make them wait, with a lock.
     */
    default boolean callersWait() {
        return false;
    }

    /** The variable that maps the name of each node to its fields. By default none, for a system without nodes. */
    default String heap() {
        return "";
    }

    /** Makes a new instance of the system, to match this initial state. */
    void reset(SpecValue initial);

    /**
     * The call that an idle process makes. It is run on a thread that belongs to the process.
     *
     * @param process as TLC prints it
     * @param after the state after the step that makes the call, which also tells the {@linkplain SpecValue#action action}
     */
    Runnable operation(String process, SpecValue after);

    /** The shared variables, other than the heap: at least one, besides {@code pc}. */
    Record project();

    /** The fields of a node. */
    default Record describe(Object node) {
        throw new IllegalArgumentException(
                "A " + node.getClass().getName() + " would be a node, but the harness describes none");
    }
}
