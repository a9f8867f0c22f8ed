package org.lemmata.checker.internal.engines.lockstep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Worker;

/** What ran that could hide a difference from the specification. Each place gives at most one. */
final class Doubts {
    private final Thread driver = Thread.currentThread();
    private final Map<Object, String> noted = Collections.synchronizedMap(new LinkedHashMap<>());

    List<String> all() {
        return List.copyOf(noted.values());
    }

    void note(String sentence) {
        noted.putIfAbsent(sentence, sentence);
    }

    void note(Access access, String why) {
        noted.computeIfAbsent(access, unused -> "the " + access + " " + why);
    }

    void note(Place place, String why) {
        if (place.role() != Role.TRUSTED) {
            note(place.access(), why);
        }
    }

    void note(Place place, Supplier<String> why) {
        if (!noted.containsKey(place.access())) {
            note(place, why.get());
        }
    }

    /** The current thread, if it is running an operation. A thread that belongs to nobody is a doubt. */
    @Nullable
    Worker operating(Place place) {
        Thread thread = Thread.currentThread();
        if (thread instanceof Worker worker) {
            return worker.isOperating() ? worker : null;
        }
        if (!thread.equals(driver)) {
            note(place, "ran on a thread that is no process's");
        }
        return null;
    }
}
