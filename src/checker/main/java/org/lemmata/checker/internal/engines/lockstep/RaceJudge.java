package org.lemmata.checker.internal.engines.lockstep;

import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Worker;

/** Makes a failure of a data race that is certain and not intended, and a doubt of any other. */
final class RaceJudge {
    private final Races races;
    private final PlainFields intended;
    private final Doubts doubts;
    private @Nullable String failure;

    RaceJudge(Races races, PlainFields intended, Doubts doubts) {
        this.races = races;
        this.intended = intended;
        this.doubts = doubts;
    }

    void clear() {
        failure = null;
    }

    boolean hasFailed() {
        return failure != null;
    }

    void requireNoFailure() {
        if (failure != null) {
            throw new Mismatch(failure);
        }
    }

    /** A plain access. An operation that is being abandoned is on no path, so its own race with nothing. */
    void watch(Worker worker, Place place, Object object, Object part, boolean writes) {
        check(worker, place, object, part, writes);
        if (!worker.isAbandoning()) {
            races.add(worker.process, object, part, writes, place.access());
        }
    }

    /** Any access to memory that may also be accessed plainly. */
    void check(Worker worker, Place place, Object object, Object part, boolean writes) {
        Races.Race found = races.race(worker.process, object, part, writes);
        if (found == null || worker.isAbandoning()) {
            return;
        }
        Supplier<String> how = () -> "races with another process's plain " + found.earlier() + ", which is no step";
        if (!found.isCertain() || place.role() == Role.TRUSTED || isIntended(object, part)) {
            doubts.note(place, how);
        } else if (failure == null) {
            failure = "the " + place.access() + " " + how.get();
        }
    }

    private boolean isIntended(Object object, Object part) {
        return intended.hasCellsOf(object)
                || intended.hasField(part instanceof Field field ? field.getName() : part.toString());
    }
}
