package org.lemmata.checker.internal.engines.explore.vm;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a thread's reads and writes into steps. Each returns null if it needs none, and has been done. */
final class Accesses {
    private Accesses() {}

    /** Pushes a variable's value. */
    static @Nullable Step load(JavaThread thread, Location location, Mode mode) {
        if (isOwn(thread, location) || (location.isFinal() && ((HeapObject) location.owner).origin.sequential)) {
            thread.top().push(location.initial, location.type.getSize());
            return null;
        }
        return new Step.Read(thread, location, inLock(thread, mode), value -> {
            JavaThread resumed = thread.resumed();
            resumed.top().push(value, location.type.getSize());
            return resumed.run();
        });
    }

    static @Nullable Step store(JavaThread thread, Location location, Mode mode, @Nullable Object value) {
        checkStore(thread, location, value);
        if (isOwn(thread, location)) {
            thread.affect(location.owner);
            location.holds(value);
            location.initial = value;
            return null;
        }
        return write(thread, location, mode, value, false, JavaThread::run);
    }

    /** Stores values plainly, one after another, and then pushes a result. Each is a step, unless the thread runs alone. */
    static @Nullable Step storeAll(JavaThread thread, List<Map.Entry<Location, Object>> stores, Object result) {
        if (thread.origin.sequential || stores.isEmpty()) {
            stores.forEach(each -> store(thread, each.getKey(), Mode.PLAIN, each.getValue()));
            thread.top().push(result);
            return null;
        }
        return write(thread, stores.get(0).getKey(), Mode.PLAIN, stores.get(0).getValue(), false, resumed -> {
            Step next = storeAll(resumed, stores.subList(1, stores.size()), result);
            return next != null ? next : resumed.run();
        });
    }

    static void checkStore(JavaThread thread, Location location, @Nullable Object value) {
        JavaClass component = ((HeapObject) location.owner).type.component;
        if (component != null
                && value != null
                && !component.isPrimitive()
                && !thread.program.classes.isInstance(value, component)) {
            throw new Thrown(
                    ArrayStoreException.class,
                    thread.program.classes.classOf(value).javaName());
        }
    }

    /** An update that leaves the value as it was has no effect, so that a loop of them is a spin. */
    static Step.Write write(
            JavaThread thread,
            Location location,
            Mode mode,
            @Nullable Object value,
            boolean completesUpdate,
            Function<JavaThread, Step> then) {
        return write(thread, location, mode, value, completesUpdate, true, then);
    }

    static Step.Write write(
            JavaThread thread,
            Location location,
            Mode mode,
            @Nullable Object value,
            boolean completesUpdate,
            boolean changes,
            Function<JavaThread, Step> then) {
        location.holds(value);
        location.written |= !thread.origin.trusted;
        return new Step.Write(thread, location, inLock(thread, mode), value, completesUpdate, () -> {
            JavaThread resumed = thread.resumed();
            if (changes) {
                resumed.affect(location.owner);
            }
            return then.apply(resumed);
        });
    }

    static boolean isOwn(JavaThread thread, Location location) {
        return thread.origin.sequential
                && location.owner instanceof HeapObject object
                && object.origin.equals(thread.origin);
    }

    /** The JDK's locks are trusted to order their own accesses. */
    static Mode inLock(JavaThread thread, Mode mode) {
        return thread.top().owner().isLock ? Mode.VOLATILE : mode;
    }
}
