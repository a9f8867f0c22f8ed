package org.lemmata.checker.internal.engines.explore.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs classes' initialisers. Each runs alone and only once, and every run afterwards starts with what it has made. Where
 * another timing could matter, that is noted as unseen.
 */
final class Initialisation {
    private final Program program;

    /** The classes whose initialisers are running, the innermost first. */
    private final Deque<JavaClass> running = new ArrayDeque<>();

    /** Those whose initialisers need a class that has needed them. It matters with which of the two a thread begins. */
    private final Set<JavaClass> entangled = new HashSet<>();

    private final Map<Location, JavaClass> read = new LinkedHashMap<>();

    /** Whether the checked object has been made, so that an initialiser may now be one that a scenario's thread runs. */
    boolean mayRace;

    Initialisation(Program program) {
        this.program = program;
    }

    /** If that has not begun. */
    void initialise(JavaClass type, JavaThread user) {
        if (type.statics == null) {
            begin(type, user);
        } else if (!running.isEmpty()) {
            if (mayRace && !type.isJdk && running.contains(type)) {
                running.stream().takeWhile(inner -> !inner.equals(type)).forEach(entangled::add);
            }
        } else if (!entangled.isEmpty() && entangled.contains(type)) {
            program.unseen.putIfAbsent(
                    type.name, "when " + type.javaName() + " is initialised, which is in a cycle with another class");
        }
        if (type.failure != null) {
            throw new Unsupported(type.failure);
        }
    }

    private void begin(JavaClass type, JavaThread user) {
        JavaThread thread = new JavaThread(program, user.self, new Origin(true, type.isJdk));
        type.statics = new HeapObject(type, type.staticFields, type.staticFields.size(), thread.origin, 0);
        running.push(type);
        try {
            if (type.superclass != null) {
                initialise(type.superclass, user);
            }
            type.initialiser().ifPresent(method -> run(method, thread));
        } catch (Unsupported e) {
            type.failure = e.getMessage();
        } finally {
            running.pop();
        }
    }

    private void run(JavaMethod method, JavaThread thread) {
        JavaClass type = method.owner;
        Map<Location, @Nullable Object> written = new HashMap<>();
        thread.frame = new Frame(Program.code(method), null);
        Step last = World.runAlone(thread.run(), written, location -> {
            if (!type.isJdk && !isJdks(location)) {
                read.putIfAbsent(location, type);
            }
        });
        if (last instanceof Step.Stopped stopped) {
            throw new Unsupported(stopped.reason());
        } else if (!(last instanceof Step.Done done) || done.threw()) {
            throw new Unsupported("the initialiser of " + type.javaName() + ", which does not end normally");
        }
        written.forEach((location, value) -> {
            if (!type.isJdk && !isJdks(location) && !location.same(value, location.initial)) {
                program.unseen.putIfAbsent(type.name, timing(type, location));
            }
            location.initial = value;
        });
    }

    /** Of an initialiser that has read something that other code writes. */
    Optional<String> unseenTiming() {
        return read.entrySet().stream()
                .filter(each -> each.getKey().written)
                .map(each -> timing(each.getValue(), each.getKey()))
                .findFirst();
    }

    /** Whether it is in an object that the JDK has made for itself. */
    private static boolean isJdks(Location location) {
        return location.owner instanceof HeapObject object && object.origin.trusted;
    }

    private static String timing(JavaClass type, Location location) {
        return "when " + type.javaName() + " is initialised, which matters to " + location.declaration();
    }
}
