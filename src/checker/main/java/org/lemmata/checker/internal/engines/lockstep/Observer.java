package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.AccessListener;
import org.lemmata.checker.internal.base.instrument.Callee;
import org.lemmata.checker.internal.base.instrument.Effect;
import org.lemmata.checker.internal.base.instrument.Jdk;
import org.lemmata.checker.internal.base.instrument.Operands;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.internal.base.instrument.Site;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.lemmata.checker.internal.base.instrument.Synchroniser;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Worker;

/** Hears what the project's code is about to do. It makes a step of it, lets it pass, or notes it as a blind spot. */
final class Observer implements AccessListener {
    private final PlainFields plainSteps;
    private final PlainFields intendedRaces;
    private final Doubts doubts = new Doubts();
    private final Set<String> withinSteps = new TreeSet<>();
    private final Set<String> falseAsserts = new TreeSet<>();
    private final Set<String> carriedOver = new TreeSet<>();
    private boolean anyStep;
    private @Nullable Place harnessAccess;

    private final Races races = new Races();
    private final Locks locks = new Locks(this::stepping, doubts, races);
    private final RaceJudge raceJudge;
    private final Set<Object> staticsReset = new HashSet<>();
    private final Views views = new Views();
    private final IdentityHashMap<Object, Place> accessedBy = new IdentityHashMap<>();

    /** For each object that its constructor hands on, how many publications its process had made before. */
    private final IdentityHashMap<Object, Long> births = new IdentityHashMap<>();

    /** The call, such as {@code updateAndGet}, whose function is running. */
    private @Nullable Place updating;

    Observer(PlainFields plainSteps, PlainFields intendedRaces) {
        this.plainSteps = plainSteps;
        this.intendedRaces = intendedRaces;
        this.raceJudge = new RaceJudge(races, intendedRaces, doubts);
    }

    Doubts doubts() {
        return doubts;
    }

    Locks locks() {
        return locks;
    }

    @Override
    public Synchroniser synchroniser() {
        return locks;
    }

    /** @param isOrdered whether it is a call that its caller may have put off until another had returned */
    void startStep(boolean isOrdered) {
        races.startStep();
        if (isOrdered) {
            races.unseen();
        }
    }

    RaceJudge raceJudge() {
        return raceJudge;
    }

    /** Forgets the objects of the last path. */
    void startPath() {
        raceJudge.clear();
        races.clear();
        locks.clear();
        plainSteps.clear();
        intendedRaces.clear();
        staticsReset.clear();
        views.clear();
        accessedBy.clear();
        births.clear();
        updating = null;
    }

    /** What ran that could hide a difference from the specification. */
    List<String> blindSpots() {
        if (!anyStep && harnessAccess != null) {
            doubts.note(harnessAccess, "is the harness's, and the algorithm makes no access");
        }
        return Stream.concat(doubts.all().stream(), carriedOver.stream()).toList();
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
        Worker worker = doubts.operating(site.place());
        if (worker == null || (site.initialises() && isUnpublished(worker, holder))) {
            return;
        }
        if (site.isVolatile() || plainSteps.hasField(site.name())) {
            access(worker, site.place(), holder, site.part(), site.writes());
            worker.publications += site.writes() && site.ofObject() ? 1 : 0;
        } else {
            touch(worker, site.place(), holder, site.part(), site.writes());
        }
    }

    @Override
    public void array(Site.Field site, Object array) {
        plainSteps.read(site.name(), array);
        intendedRaces.read(site.name(), array);
    }

    /** What an operation leaves in a static field starts the next path, so a race to set it first is never run. */
    @Override
    public void staticWrite(Site.Field site) {
        Place place = site.place();
        if (doubts.operating(place) == null) {
            staticsReset.add(site.part());
        } else if (!staticsReset.contains(site.part()) && place.role().isWatched()) {
            carriedOver.add("the " + place.access() + " is of a static field that reset does not set");
        }
    }

    @Override
    public void element(Site.Element site, Object array, int index) {
        Worker worker = doubts.operating(site.place());
        if (worker != null && plainSteps.hasCellsOf(array)) {
            access(worker, site.place(), array, index, site.writes());
            raceJudge.check(worker, site.place(), array, index, site.writes());
            worker.publications += site.writes() ? 1 : 0;
        } else if (worker != null) {
            touch(worker, site.place(), array, index, site.writes());
        }
    }

    @Override
    public void born(Place place, Object object) {
        Worker worker = doubts.operating(place);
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
        doubts.note(place, "cannot be watched");
    }

    @Override
    public void opaque(Place place) {
        if (doubts.operating(place) != null) {
            races.unseen();
            if (place.role() != Role.HARNESS) {
                doubts.note(place, "is not understood");
            }
        }
    }

    /** An operation that is being abandoned runs its {@code finally} blocks in a state that is no path's. */
    @Override
    public void falseAssert(Place place) {
        Worker worker = doubts.operating(place);
        if (worker != null && !worker.isAbandoning()) {
            falseAsserts.add("the " + place.access() + " is false, and its error is caught");
        }
    }

    @Override
    public void call(Site.Call site, @Nullable Object[] operands) {
        Place place = site.place();
        Worker worker = doubts.operating(place);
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
                races.unseen();
                boolean record = place.role() == Role.HARNESS
                        && operands.length > 0
                        && (operands[0] instanceof Collection || operands[0] instanceof Map);
                if (!record) {
                    doubts.note(place, "is not understood");
                }
            }
        }
    }

    @Override
    public void returned(Site.Call site, @Nullable Object[] operands, @Nullable Object result) {
        Worker worker = doubts.operating(site.place());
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
        if (result != null) {
            views.learn(operands, result);
        }
    }

    private void filled(Worker worker, Place place, @Nullable Object result) {
        if (result != null && Jdk.kind(result) == Jdk.Kind.PLAIN) {
            raceJudge.watch(worker, place, result, Operands.WHOLE, true);
        } else if (result instanceof Collection || result instanceof Map) {
            touchWhole(worker, place, result, true);
        }
    }

    private void atomicCall(Worker worker, Place place, Effect effect, @Nullable Object[] operands) {
        Object target = Operands.target(operands);
        if (target == null) {
            return;
        }
        Object part = Operands.part(operands);
        access(worker, place, target, part, effect != Effect.READ);
        if (effect != Effect.READ && Operands.storesObject(operands)) {
            worker.publications++;
        }
        if (operands[0] instanceof VarHandle) {
            raceJudge.check(worker, place, target, part, effect != Effect.READ);
        }
        if (place.role() == Role.ALGORITHM && effect == Effect.WEAK_WRITE) {
            doubts.note(place, "may fail for no reason, which is not tried");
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
            raceJudge.watch(worker, place, requireNonNull(operands[0]), Operands.WHOLE, true);
        }
        for (Object operand : operands) {
            views.behindStream(operand).forEach(source -> touchWhole(worker, place, source, false));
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
                doubts.note(place, "hands an atomic to the JDK, which may access it");
            }
        }
        if (site.callee().prints()) {
            for (Object operand : operands) {
                if (!(operand instanceof Appendable) && Operands.printingReads(operand)) {
                    doubts.note(place, "may read shared state as it makes text");
                }
            }
        }
    }

    /** A volatile or atomic access, or a plain one that the harness makes a step. */
    private void access(Worker worker, Place place, Object target, Object part, boolean writes) {
        if (isStep(place, target)) {
            worker.stopBefore(new Step(place.access(), new Step.Target(target, part)));
            races.atomic(worker.process, target, part, writes);
        }
    }

    private @Nullable Worker stepping(Place place, Object lock) {
        Worker worker = doubts.operating(place);
        return worker != null && isStep(place, lock) ? worker : null;
    }

    /** Of an access or a use of a lock, within an operation. */
    private boolean isStep(Place place, Object target) {
        checkPure(place);
        switch (place.role()) {
            case ALGORITHM -> {
                anyStep = true;
                checkOwner(place, target);
                return true;
            }
            case HARNESS -> {
                harnessAccess = place;
                checkOwner(place, target);
            }
            case OTHER -> doubts.note(place, "is no step, since its class is not in the harness's algorithm()");
            case TRUSTED -> {}
        }
        withinSteps.add(place.access().file());
        races.unseen();
        return false;
    }

    /** The harness may keep its records in atomics, but not in the algorithm's. */
    private void checkOwner(Place place, Object target) {
        Place earlier = accessedBy.putIfAbsent(target, place);
        if (earlier != null && earlier.role() != place.role()) {
            doubts.note(place.role() == Role.HARNESS ? place : earlier, "is no step, but is of the algorithm's state");
        }
    }

    private void touchWhole(Worker worker, Place place, @Nullable Object object, boolean writes) {
        if (object == null || object instanceof Thread) {
            return;
        }
        Jdk.Kind kind = Jdk.kind(object);
        Object behind = kind == Jdk.Kind.VIEW ? views.behind(object) : object;
        if (behind == null || kind == Jdk.Kind.UNKNOWN) {
            doubts.note(place, "uses a " + object.getClass().getName() + ", which is not understood");
        } else if (kind == Jdk.Kind.PLAIN || kind == Jdk.Kind.VIEW) {
            touch(worker, place, behind, Operands.WHOLE, writes);
        }
    }

    /** A plain access. */
    private void touch(Worker worker, Place place, Object object, Object part, boolean writes) {
        if (writes) {
            checkPure(place);
        }
        raceJudge.watch(worker, place, object, part, writes);
    }

    private void checkPure(Place place) {
        if (updating != null && place.role() != Role.TRUSTED) {
            doubts.note(updating, () -> "may run its function again, and that makes a " + place.access());
        }
    }
}
