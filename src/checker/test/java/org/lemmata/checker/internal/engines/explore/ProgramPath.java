package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.SmallProgram.CompareAndExchange;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Fence;
import org.lemmata.checker.internal.engines.explore.SmallProgram.GetAndAdd;
import org.lemmata.checker.internal.engines.explore.SmallProgram.GetAndSet;
import org.lemmata.checker.internal.engines.explore.SmallProgram.IfEqual;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Instruction;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Location;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Mode;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Read;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Reading;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Value;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Write;

/**
 * One way through a program: a side of each branch, and success or failure of each compare-and-exchange.
 *
 * @param events the initial writes, then the events of each thread in program order
 * @param conditions what the registers must hold for the program to go this way
 */
record ProgramPath(List<Event> events, List<Condition> conditions) {
    /** The thread of the initial writes. */
    static final int INITIAL = -1;

    sealed interface Event {
        int thread();

        Mode mode();
    }

    sealed interface Access extends Event {
        Location location();
    }

    record ReadEvent(int thread, Mode mode, Location location, int register) implements Access {}

    /** If {@code endsUpdate}, this and the event before it are one read-modify-write. */
    record WriteEvent(int thread, Mode mode, Location location, Value value, boolean endsUpdate) implements Access {}

    record FenceEvent(int thread, Mode mode) implements Event {}

    record Condition(int register, int constant, boolean equal) {}

    static List<ProgramPath> allOf(SmallProgram program) {
        List<ProgramPath> paths = List.of(of(Stream.of(Location.values())
                .map(location -> new WriteEvent(INITIAL, Mode.PLAIN, location, Value.of(0), false))
                .toArray(Event[]::new)));
        for (int thread = 0; thread < program.threads().size(); thread++) {
            paths = extend(paths, thread, program.threads().get(thread));
        }
        return paths;
    }

    private static List<ProgramPath> extend(List<ProgramPath> starts, int thread, List<Instruction> code) {
        List<ProgramPath> paths = starts;
        for (Instruction instruction : code) {
            List<ProgramPath> longer = new ArrayList<>();
            for (ProgramPath path : paths) {
                for (ProgramPath next : through(thread, instruction)) {
                    longer.add(new ProgramPath(join(path.events, next.events), join(path.conditions, next.conditions)));
                }
            }
            paths = longer;
        }
        return paths;
    }

    private static List<ProgramPath> through(int thread, Instruction instruction) {
        if (instruction instanceof Read read) {
            return List.of(of(new ReadEvent(thread, read.mode(), read.location(), read.register())));
        }
        if (instruction instanceof Write write) {
            return List.of(of(new WriteEvent(thread, write.mode(), write.location(), write.value(), false)));
        }
        if (instruction instanceof Fence fence) {
            return List.of(of(new FenceEvent(thread, fence.mode())));
        }
        if (instruction instanceof GetAndAdd add) {
            return List.of(of(readOf(thread, add), writeOf(thread, add, new Value(add.register(), add.delta()))));
        }
        if (instruction instanceof GetAndSet set) {
            return List.of(of(readOf(thread, set), writeOf(thread, set, set.value())));
        }
        if (instruction instanceof CompareAndExchange exchange) {
            Event read = readOf(thread, exchange);
            return List.of(
                    of(read, writeOf(thread, exchange, exchange.value()))
                            .when(exchange.register(), exchange.expected(), true),
                    of(read).when(exchange.register(), exchange.expected(), false));
        }
        IfEqual branch = (IfEqual) instruction;
        return join(
                extend(List.of(of().when(branch.register(), branch.constant(), true)), thread, branch.then()),
                extend(List.of(of().when(branch.register(), branch.constant(), false)), thread, branch.otherwise()));
    }

    private static Event readOf(int thread, Reading update) {
        Mode mode = update.mode() == Mode.RELEASE ? Mode.OPAQUE : update.mode();
        return new ReadEvent(thread, mode, update.location(), update.register());
    }

    private static Event writeOf(int thread, Reading update, Value value) {
        Mode mode = update.mode() == Mode.ACQUIRE ? Mode.OPAQUE : update.mode();
        return new WriteEvent(thread, mode, update.location(), value, true);
    }

    private static ProgramPath of(Event... events) {
        return new ProgramPath(List.of(events), List.of());
    }

    private ProgramPath when(int register, int constant, boolean equal) {
        return new ProgramPath(events, join(conditions, List.of(new Condition(register, constant, equal))));
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
