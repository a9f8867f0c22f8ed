package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.AccessListener;
import org.lemmata.checker.internal.base.instrument.Callee;
import org.lemmata.checker.internal.base.instrument.Effect;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.base.instrument.Jdk;
import org.lemmata.checker.internal.base.instrument.Operands;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.internal.base.instrument.Site;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Worker;

/** Hears what the project's code is about to do. It makes a step of it, lets it pass, or notes it as a blind spot. */
final class Observer implements AccessListener {
    private final Thread driver = Thread.currentThread();
    private final Map<Access, String> blindSpots = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Set<String> withinSteps = new TreeSet<>();
    private final Set<String> falseAsserts = new TreeSet<>();
    private final Set<String> carriedOver = new TreeSet<>();
    private boolean anyStep;
    private @Nullable Place harnessAccess;

    private final Races races = new Races();
    private final Set<Object> staticsReset = new HashSet<>();
    private final IdentityHashMap<Object, Object> behindViews = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Place> accessedBy = new IdentityHashMap<>();

    /** For each object that its constructor hands on, how many publications its process had made before. */
    private final IdentityHashMap<Object, Long> births = new IdentityHashMap<>();

    /** The call, such as {@code updateAndGet}, whose function is running. */
    private @Nullable Place updating;

    /** Forgets the objects of the last path. */
    void startPath() {
        races.clear();
        staticsReset.clear();
        behindViews.clear();
        accessedBy.clear();
        births.clear();
        updating = null;
    }

    /** What ran that could hide a difference from the specification. */
    List<String> blindSpots() {
        if (!anyStep && harnessAccess != null) {
            note(harnessAccess, "is the harness's, and the algorithm makes no access");
        }
        return Stream.concat(blindSpots.values().stream(), carriedOver.stream()).toList();
    }

    /** If no operation threw, something caught these. */
    List<String> falseAsserts() {
        return List.copyOf(falseAsserts);
    }

    /** The sources, other than the algorithm's, that made an atomic access during an operation. */
    List<String> withinSteps() {
        return withinSteps.stream()
                .map(file -> file.substring(file.lastIndexOf('/') + 1))
                .toList();
    }

    @Override
    public void field(Site.Field site, Object holder) {
        Worker worker = operating(site.place());
        if (worker == null || (site.initialises() && isUnpublished(worker, holder))) {
            return;
        }
        if (site.isVolatile()) {
            access(worker, site.place(), holder, site.writes());
            worker.publications += site.writes() && site.ofObject() ? 1 : 0;
        } else {
            touch(worker, site.place(), holder, site.part(), site.writes());
        }
    }

    /** What an operation leaves in a static field starts the next path, so a race to set it first is never run. */
    @Override
    public void staticWrite(Site.Field site) {
        Place place = site.place();
        if (operating(place) == null) {
            staticsReset.add(site.part());
        } else if (!staticsReset.contains(site.part()) && place.role().isWatched()) {
            carriedOver.add("the " + place.access() + " is of a static field that reset does not set");
        }
    }

    @Override
    public void element(Site.Element site, Object array, int index) {
        Worker worker = operating(site.place());
        if (worker != null) {
            touch(worker, site.place(), array, index, site.writes());
        }
    }

    @Override
    public void born(Place place, Object object) {
        Worker worker = operating(place);
        if (worker != null) {
            births.putIfAbsent(object, worker.publications);
        }
    }

    /** Of an object that is being made: whether it is sure that no other process can see it. */
    private boolean isUnpublished(Worker worker, @Nullable Object object) {
        return births.getOrDefault(object, worker.publications) == worker.publications;
    }

    @Override
    public void cannotWatch(Place place) {
        note(place, "cannot be watched");
    }

    @Override
    public void opaque(Place place) {
        if (operating(place) != null && place.role() != Role.HARNESS) {
            note(place, "is not understood");
        }
    }

    /** An operation that is being abandoned runs its {@code finally} blocks in a state that is no path's. */
    @Override
    public void falseAssert(Place place) {
        Worker worker = operating(place);
        if (worker != null && !worker.isAbandoning()) {
            falseAsserts.add("the " + place.access() + " is false, and its error is caught");
        }
    }

    @Override
    public void call(Site.Call site, @Nullable Object[] operands) {
        Place place = site.place();
        Worker worker = operating(place);
        if (worker == null) {
            return;
        }
        Effect effect = site.callee().effect(operands);
        if (site.initialises() && effect != Effect.UNKNOWN && isUnpublished(worker, operands[0])) {
            return;
        }
        switch (effect) {
            case PROJECT -> {}
            case NONE, PLAIN_READ, PLAIN_WRITE -> plainCall(worker, site, effect, operands);
            case READ, WRITE, WEAK_WRITE, UPDATE -> atomicCall(worker, place, effect, operands);
            case UNKNOWN -> {
                boolean record = place.role() == Role.HARNESS
                        && operands.length > 0
                        && (operands[0] instanceof Collection || operands[0] instanceof Map);
                if (!record) {
                    note(place, "is not understood");
                }
            }
        }
    }

    @Override
    public void returned(Site.Call site, @Nullable Object[] operands, @Nullable Object result) {
        Worker worker = operating(site.place());
        if (worker == null) {
            return;
        }
        if (updating != null && updating.equals(site.place())) {
            updating = null;
        }
        Object source = operands.length > 0 ? operands[0] : null;
        if (source instanceof Stream && site.callee().fillsResult()) {
            filled(worker, site.place(), result);
        }
        if (result != null
                && source != null
                && Jdk.kind(result) == Jdk.Kind.VIEW
                && !InstrumentingLoader.defined(source.getClass())
                && Jdk.kind(source) != Jdk.Kind.ATOMIC) {
            behindViews.putIfAbsent(result, behindViews.getOrDefault(source, source));
        }
    }

    private void filled(Worker worker, Place place, @Nullable Object result) {
        if (result != null && Jdk.kind(result) == Jdk.Kind.PLAIN) {
            watch(worker, place, result, Operands.WHOLE, true);
        } else if (result instanceof Collection || result instanceof Map) {
            touchWhole(worker, place, result, true);
        }
    }

    private void atomicCall(Worker worker, Place place, Effect effect, @Nullable Object[] operands) {
        Object target = Operands.target(operands);
        if (target == null) {
            return;
        }
        access(worker, place, target, effect != Effect.READ);
        if (effect != Effect.READ && Operands.storesObject(operands)) {
            worker.publications++;
        }
        if (operands[0] instanceof VarHandle handle) {
            checkRace(worker, place, target, Operands.part(handle, operands), effect != Effect.READ);
        }
        if (place.role() == Role.ALGORITHM && effect == Effect.WEAK_WRITE) {
            note(place, "may fail for no reason, which is not tried");
        } else if (place.role() == Role.ALGORITHM && effect == Effect.UPDATE) {
            updating = place;
        }
    }

    private void plainCall(Worker worker, Site.Call site, Effect effect, @Nullable Object[] operands) {
        Place place = site.place();
        if (place.role() == Role.HARNESS || place.role() == Role.TRUSTED) {
            return;
        }
        if (effect != Effect.NONE) {
            touchWhole(worker, place, operands[0], effect == Effect.PLAIN_WRITE);
        }
        if (operands.length > 0 && Jdk.isCursor(operands[0])) {
            watch(worker, place, requireNonNull(operands[0]), Operands.WHOLE, true);
        }
        if (site.callee().readsNested()) {
            Stream.of(operands)
                    .flatMap(operand -> Operands.nested(operand).stream())
                    .forEach(part -> touchWhole(worker, place, part, false));
        }
        for (Callee.Argument argument : site.callee().used()) {
            Object operand = operands[argument.index()];
            touchWhole(worker, place, operand, argument.written());
            if (operand != null && argument.typed() && Jdk.kind(operand) == Jdk.Kind.ATOMIC) {
                note(place, "hands an atomic to the JDK, which may access it");
            }
        }
        if (site.callee().prints()) {
            for (Object operand : operands) {
                if (!(operand instanceof Appendable) && Operands.printingReads(operand)) {
                    note(place, "may read shared state as it makes text");
                }
            }
        }
    }

    /** A volatile or atomic access. */
    private void access(Worker worker, Place place, Object target, boolean writes) {
        checkPure(place);
        if (place.role() == Role.ALGORITHM) {
            anyStep = true;
            worker.stopBefore(place.access());
        } else {
            withinSteps.add(place.access().file());
        }
        switch (place.role()) {
            case ALGORITHM -> checkOwner(place, target);
            case HARNESS -> {
                harnessAccess = place;
                checkOwner(place, target);
            }
            case OTHER -> note(place, "is no step, since its class is not in the harness's algorithm()");
            case TRUSTED -> {}
        }
        if (writes && place.role() == Role.ALGORITHM) {
            races.release(worker.process);
        }
    }

    /** The harness may keep its records in atomics, but not in the algorithm's. */
    private void checkOwner(Place place, Object target) {
        Place earlier = accessedBy.putIfAbsent(target, place);
        if (earlier != null && earlier.role() != place.role()) {
            note(place.role() == Role.HARNESS ? place : earlier, "is no step, but is of the algorithm's state");
        }
    }

    private void touchWhole(Worker worker, Place place, @Nullable Object object, boolean writes) {
        if (object == null || object instanceof Thread) {
            return;
        }
        Jdk.Kind kind = Jdk.kind(object);
        Object behind = kind == Jdk.Kind.VIEW ? behindViews.get(object) : object;
        if (behind == null || kind == Jdk.Kind.UNKNOWN) {
            note(place, "uses a " + object.getClass().getName() + ", which is not understood");
        } else if (kind == Jdk.Kind.PLAIN || kind == Jdk.Kind.VIEW) {
            touch(worker, place, behind, Operands.WHOLE, writes);
        }
    }

    /** A plain access. */
    private void touch(Worker worker, Place place, Object object, Object part, boolean writes) {
        if (writes) {
            checkPure(place);
        }
        watch(worker, place, object, part, writes);
    }

    /** A plain access that matters only if it races. */
    private void watch(Worker worker, Place place, Object object, Object part, boolean writes) {
        checkRace(worker, place, object, part, writes);
        races.add(worker.process, object, part, writes, place.access());
    }

    private void checkRace(Worker worker, Place place, Object object, Object part, boolean writes) {
        Access rival = races.rival(worker.process, object, part, writes);
        if (rival != null) {
            note(place, () -> "races with another process's plain " + rival + ", which is no step");
        }
    }

    private void checkPure(Place place) {
        if (updating != null && place.role() != Role.TRUSTED) {
            note(updating, () -> "may run its function again, and that makes a " + place.access());
        }
    }

    /** The current thread, if it is running an operation. */
    private @Nullable Worker operating(Place place) {
        Thread thread = Thread.currentThread();
        if (thread instanceof Worker worker) {
            return worker.isOperating() ? worker : null;
        }
        if (!thread.equals(driver)) {
            note(place, "ran on a thread that is no process's");
        }
        return null;
    }

    private void note(Place place, String why) {
        note(place, () -> why);
    }

    private void note(Place place, Supplier<String> why) {
        if (place.role() != Role.TRUSTED) {
            blindSpots.computeIfAbsent(place.access(), access -> "the " + access + " " + why.get());
        }
    }
}
