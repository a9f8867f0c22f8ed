package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A thread, at some point of its run. The one in a {@link Step} never changes again: to go on, {@link #resumed} makes a
 * copy.
 */
public final class JavaThread {
    /** What to do when the bottom frame returns a value, or throws one. */
    interface Sequel {
        Step after(JavaThread thread, @Nullable Object value, boolean threw);
    }

    /** The objects that it has written to, the latest first. Null stands for any other effect. */
    record Effects(@Nullable Object written, @Nullable Effects earlier) {}

    final Program program;

    /** Its {@code Thread}. */
    final HeapObject self;

    final Origin origin;

    @Nullable
    Frame frame;

    Sequel sequel = Step.Done::new;
    Locks.@Nullable Held held;
    Effects effects = new Effects(null, null);

    /** How many objects it has made. */
    int made;

    /** How many steps it has taken in its present call. */
    int steps;

    /** How many random numbers it has drawn, and how often it has read the clock. */
    int draws;

    int clockReads;

    /** Where it last made an exception. */
    @Nullable
    Site threwAt;

    /** The last exception that the JVM itself threw at it, as for a null pointer. */
    @Nullable
    HeapObject fault;

    JavaThread(Program program, HeapObject self, Origin origin) {
        this.program = program;
        this.self = self;
        this.origin = origin;
    }

    /** A copy that goes on as another stretch of code. */
    JavaThread as(Origin next) {
        JavaThread copy = new JavaThread(program, self, next);
        copy.frame = frame == null ? null : frame.copy();
        copy.sequel = sequel;
        copy.held = held;
        copy.effects = effects;
        copy.made = made;
        copy.steps = steps;
        copy.draws = draws;
        copy.clockReads = clockReads;
        copy.threwAt = threwAt;
        copy.fault = fault;
        return copy;
    }

    /** A copy, to go on from the step that has this one. */
    JavaThread resumed() {
        JavaThread copy = as(origin);
        copy.steps++;
        return copy;
    }

    Frame top() {
        return requireNonNull(frame);
    }

    /** Runs up to the next step. */
    Step run() {
        return new Interpreter(this).run();
    }

    /** The same, once an instruction has been given its result. */
    Step run(@Nullable Object result, Type type) {
        top().push(Values.convert(result, type), type.getSize());
        return run();
    }

    HeapObject make(JavaClass type) {
        return new HeapObject(type, type.instanceFields, type.instanceFields.size(), origin, made++);
    }

    HeapObject makeArray(JavaClass type, int length) {
        if (length < 0) {
            throw new Thrown(NegativeArraySizeException.class, String.valueOf(length));
        }
        return new HeapObject(type, List.of(), length, origin, made++);
    }

    void affect(@Nullable Object written) {
        effects = new Effects(written, effects);
    }

    /** Notes that the run depends on something whose other values are not tried. */
    void cannotSee(String what) {
        if (!origin.trusted) {
            program.unseen.putIfAbsent(what, what + (site().file().isEmpty() ? "" : " (" + site() + ")"));
        }
    }

    /** Whether it may be in a loop of the code that is checked. */
    public boolean isInLoop() {
        return frames().anyMatch(each -> each.laps != null && !each.owner().isPlumbing());
    }

    /** The line that it is at, or that has called the atomic variable or the lock that it is in. */
    public Site site() {
        List<Frame> written = frames().filter(each -> !each.owner().is(Opcodes.ACC_SYNTHETIC))
                .filter(each ->
                        !StandIns.isStandIn(each.owner().name) && !each.owner().isSubtypeOf("java/lang/Throwable"))
                .toList();
        return written.stream()
                .filter(each -> !each.owner().isPlumbing())
                .findFirst()
                .or(() -> written.stream().findFirst())
                .map(Frame::site)
                .orElse(new Site("", 0));
    }

    public Optional<Site> lastException() {
        return Optional.ofNullable(threwAt);
    }

    /** From the top down. */
    Stream<Frame> frames() {
        return Stream.iterate(frame, each -> each != null, each -> each.caller);
    }
}
