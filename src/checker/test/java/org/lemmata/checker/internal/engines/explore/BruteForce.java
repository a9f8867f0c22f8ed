package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.ProgramPath.Event;
import org.lemmata.checker.internal.engines.explore.ProgramPath.ReadEvent;
import org.lemmata.checker.internal.engines.explore.ProgramPath.WriteEvent;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Instruction;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Location;

/**
 * Counts the executions of a program by trying every path, every modification order and every write for each read, and
 * asking the axioms about each. It shares no code with the model checker that it referees.
 *
 * <p>It takes one short cut, which follows from atomicity and coherence in both models: a read-modify-write reads the
 * write just before its own in modification order.
 */
final class BruteForce {
    private final SmallProgram program;
    private final ProgramPath path;
    private final String memory;
    private final Map<List<String>, Long> counts;
    private final List<Event> events;
    private final MemoryAxioms axioms;

    /** For each write, its place in the modification order of its location. The initial write has place 0. */
    private final int[] place;

    /** For each read, the write that it reads. */
    private final int[] source;

    private BruteForce(SmallProgram program, ProgramPath path, String memory, Map<List<String>, Long> counts) {
        this.program = program;
        this.path = path;
        this.memory = memory;
        this.counts = counts;
        events = path.events();
        axioms = new MemoryAxioms(events);
        place = new int[events.size()];
        source = new int[events.size()];
    }

    /** The number of executions that have each outcome. */
    static Map<List<String>, Long> outcomes(SmallProgram program, String memory) {
        Map<List<String>, Long> counts = new HashMap<>();
        for (ProgramPath path : ProgramPath.allOf(program)) {
            new BruteForce(program, path, memory, counts).placeWritesFrom(0);
        }
        return counts;
    }

    /** How many executions {@link #outcomes} would ask the axioms about. */
    static long candidates(SmallProgram program) {
        long total = 0;
        for (ProgramPath path : ProgramPath.allOf(program)) {
            List<Event> events = path.events();
            long choices = 1;
            for (int index = 0; index < events.size(); index++) {
                if (events.get(index) instanceof WriteEvent write && write.thread() != ProgramPath.INITIAL) {
                    choices *= writesTo(write.location(), events.subList(0, index)).length;
                } else if (events.get(index) instanceof ReadEvent read && !beginsUpdate(events, index)) {
                    choices *= writesTo(read.location(), events).length;
                }
            }
            total += choices;
        }
        return total;
    }

    private void placeWritesFrom(int index) {
        if (index == events.size()) {
            chooseSourcesFrom(0, BitRelation.of(events.size(), this::inModificationOrder));
        } else if (events.get(index) instanceof WriteEvent write && write.thread() != ProgramPath.INITIAL) {
            int[] placed = writesTo(write.location(), events.subList(0, index));
            int count = writesTo(write.location(), events).length;
            for (int candidate = 1; candidate < count; candidate++) {
                place[index] = candidate;
                if (IntStream.of(placed).noneMatch(other -> place[other] == place[index])) {
                    placeWritesFrom(index + 1);
                }
            }
        } else {
            placeWritesFrom(index + 1);
        }
    }

    private void chooseSourcesFrom(int index, BitRelation mo) {
        if (index == events.size()) {
            countIfAllowed(mo);
        } else if (events.get(index) instanceof ReadEvent read) {
            for (int write = 0; write < events.size(); write++) {
                if (isWriteTo(read.location(), events.get(write))
                        && (!beginsUpdate(events, index) || place[write] + 1 == place[index + 1])) {
                    source[index] = write;
                    chooseSourcesFrom(index + 1, mo);
                }
            }
        } else {
            chooseSourcesFrom(index + 1, mo);
        }
    }

    /** The axioms come first: values are defined only once it is known that none depends on itself. */
    private void countIfAllowed(BitRelation mo) {
        BitRelation rf = BitRelation.of(events.size(), (a, b) -> source[b] == a && events.get(b) instanceof ReadEvent);
        if (axioms.allow(memory, rf, mo) && followsPath()) {
            counts.merge(outcome(), 1L, Long::sum);
        }
    }

    private boolean followsPath() {
        return path.conditions().stream()
                .allMatch(condition -> (valueIn(condition.register()) == condition.constant()) == condition.equal());
    }

    private List<String> outcome() {
        List<String> results = new ArrayList<>();
        for (List<Instruction> thread : program.threads()) {
            results.add(SmallProgram.encode(
                    SmallProgram.registers(thread).stream().map(this::valueIn).toList()));
        }
        results.add(SmallProgram.encode(
                Stream.of(Location.values()).map(this::finalValue).toList()));
        return results;
    }

    /** A register that no read on this path sets holds 0. */
    private int valueIn(int register) {
        for (int index = 0; index < events.size(); index++) {
            if (events.get(index) instanceof ReadEvent read && read.register() == register) {
                return valueWrittenBy(source[index]);
            }
        }
        return 0;
    }

    private int valueWrittenBy(int index) {
        WriteEvent write = (WriteEvent) events.get(index);
        return valueIn(write.value().register()) + write.value().constant();
    }

    private int finalValue(Location location) {
        int last = -1;
        for (int index = 0; index < events.size(); index++) {
            if (isWriteTo(location, events.get(index)) && (last < 0 || place[index] > place[last])) {
                last = index;
            }
        }
        return valueWrittenBy(last);
    }

    private boolean inModificationOrder(int a, int b) {
        return place[a] < place[b]
                && events.get(a) instanceof WriteEvent write
                && isWriteTo(write.location(), events.get(b));
    }

    private static boolean beginsUpdate(List<Event> events, int read) {
        return read + 1 < events.size() && events.get(read + 1) instanceof WriteEvent write && write.endsUpdate();
    }

    private static int[] writesTo(Location location, List<Event> events) {
        return IntStream.range(0, events.size())
                .filter(index -> isWriteTo(location, events.get(index)))
                .toArray();
    }

    private static boolean isWriteTo(Location location, Event event) {
        return event instanceof WriteEvent write && write.location() == location;
    }
}
