package org.lemmata.checker.internal.engines.explore;

import java.util.List;
import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.explore.ProgramPath.Access;
import org.lemmata.checker.internal.engines.explore.ProgramPath.Event;
import org.lemmata.checker.internal.engines.explore.ProgramPath.FenceEvent;
import org.lemmata.checker.internal.engines.explore.ProgramPath.ReadEvent;
import org.lemmata.checker.internal.engines.explore.ProgramPath.WriteEvent;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Mode;

/**
 * Says which executions of a list of events a memory model allows. The model "java" is RC11 (Lahav, Vafeiadis, Kang, Hur
 * and Dreyer, "Repairing Sequential Consistency in C/C++11", PLDI 2017), with the departures that the comments name.
 *
 * <p>The relations have their usual names:
 *
 * <ul>
 *   <li>po, program order, in which the initial writes come before everything else;
 *   <li>rmw, from the read of a read-modify-write to its write;
 *   <li>rf, reads-from, from a write to each read that takes its value;
 *   <li>mo, modification order, a total order of the writes to each location;
 *   <li>fr, from-read, from a read to each write that is later in mo than the one that it reads;
 *   <li>hb, happens-before.
 * </ul>
 */
final class MemoryAxioms {
    private final List<Event> events;
    private final BitRelation po;
    private final BitRelation rmw;
    private final BitRelation sameLocation;
    private final BitRelation poToOtherLocation;
    private final BitRelation writes;
    private final BitRelation fences;
    private final BitRelation releases;
    private final BitRelation acquires;
    private final BitRelation volatiles;

    MemoryAxioms(List<Event> events) {
        this.events = events;
        int size = events.size();
        po = BitRelation.of(size, (a, b) -> a < b && inProgramOrder(events.get(a), events.get(b)));
        rmw = BitRelation.of(size, (a, b) -> b == a + 1 && events.get(b) instanceof WriteEvent w && w.endsUpdate());
        sameLocation = BitRelation.of(size, (a, b) -> shareLocation(events.get(a), events.get(b)));
        poToOtherLocation = po.and(BitRelation.of(size, (a, b) -> !shareLocation(events.get(a), events.get(b))));
        writes = those(event -> event instanceof WriteEvent);
        fences = those(event -> event instanceof FenceEvent);
        volatiles = those(event -> event.mode() == Mode.VOLATILE);
        releases = those(event -> event.mode() == Mode.RELEASE).or(volatiles);
        acquires = those(event -> event.mode() == Mode.ACQUIRE).or(volatiles);
    }

    boolean allow(String memory, BitRelation rf, BitRelation mo) {
        BitRelation fr = rf.inverse().then(mo);
        boolean atomic = rmw.and(fr.then(mo)).isEmpty();
        return switch (memory) {
            case "sc" -> atomic && po.or(rf).or(mo).or(fr).isAcyclic();
            case "java" -> atomic && po.or(rf).isAcyclic() && javaAllows(rf, mo, fr);
            default -> throw new IllegalArgumentException("no memory model is called " + memory);
        };
    }

    private boolean javaAllows(BitRelation rf, BitRelation mo, BitRelation fr) {
        BitRelation hb = po.or(synchronizesWith(rf)).repeated();
        return coherent(hb, rf, mo)
                && plainReadsSeeNoHiddenWrite(hb, rf, mo)
                && partialScOrder(hb, rf, mo, fr).isAcyclic();
    }

    /** Unlike RC11, a release sequence goes on only through read-modify-writes, and plain accesses serve fences. */
    private BitRelation synchronizesWith(BitRelation rf) {
        BitRelation releaseSequence = writes.then(rf.then(rmw).repeated().optional());
        return releases.then(fences.then(po).optional())
                .then(releaseSequence)
                .then(rf)
                .then(po.then(fences).optional())
                .then(acquires);
    }

    /** Along hb, the accesses of a location never go back in mo. Unlike RC11, plain reads take no part. */
    private boolean coherent(BitRelation hb, BitRelation rf, BitRelation mo) {
        BitRelation ordered = hb.and(sameLocation);
        for (int a = 0; a < events.size(); a++) {
            for (int b = 0; b < events.size(); b++) {
                if (ordered.has(a, b) && !isPlainRead(a) && !isPlainRead(b)) {
                    int earlier = writeOf(a, rf);
                    int later = writeOf(b, rf);
                    if (!(mo.has(earlier, later) || (earlier == later && !writes.has(b, b)))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Of the writes that happen before a plain read, it can see only the last in mo. */
    private boolean plainReadsSeeNoHiddenWrite(BitRelation hb, BitRelation rf, BitRelation mo) {
        BitRelation hidden = rf.and(hb).and(mo.then(hb));
        return hidden.then(those(MemoryAxioms::isPlainRead)).isEmpty();
    }

    /** RC11's psc: what the one order of all volatile accesses and full fences has to respect. */
    private BitRelation partialScOrder(BitRelation hb, BitRelation rf, BitRelation mo, BitRelation fr) {
        BitRelation fullFences = volatiles.and(fences);
        BitRelation scBefore = po.or(poToOtherLocation.then(hb).then(poToOtherLocation))
                .or(hb.and(sameLocation))
                .or(mo)
                .or(fr);
        BitRelation base = volatiles
                .or(fullFences.then(hb.optional()))
                .then(scBefore)
                .then(volatiles.or(hb.optional().then(fullFences)));
        BitRelation extendedCoherence = rf.or(mo).or(fr).repeated();
        BitRelation betweenFences =
                fullFences.then(hb.or(hb.then(extendedCoherence).then(hb))).then(fullFences);
        return base.or(betweenFences);
    }

    /** The write that an access is, or that it reads. */
    private int writeOf(int access, BitRelation rf) {
        for (int write = 0; write < events.size(); write++) {
            if (rf.has(write, access)) {
                return write;
            }
        }
        return access;
    }

    private boolean isPlainRead(int event) {
        return isPlainRead(events.get(event));
    }

    private static boolean isPlainRead(Event event) {
        return event instanceof ReadEvent && event.mode() == Mode.PLAIN;
    }

    private BitRelation those(Predicate<Event> member) {
        return BitRelation.identity(events.size(), event -> member.test(events.get(event)));
    }

    private static boolean inProgramOrder(Event earlier, Event later) {
        return later.thread() != ProgramPath.INITIAL
                && (earlier.thread() == ProgramPath.INITIAL || earlier.thread() == later.thread());
    }

    /** A fence shares a location with nothing. */
    private static boolean shareLocation(Event a, Event b) {
        return a instanceof Access first && b instanceof Access second && first.location() == second.location();
    }
}
