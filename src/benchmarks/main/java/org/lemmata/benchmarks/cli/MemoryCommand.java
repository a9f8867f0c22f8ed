package org.lemmata.benchmarks.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.lemmata.benchmarks.memory.Endurance;
import org.lemmata.benchmarks.memory.Footprints;
import org.lemmata.benchmarks.subjects.Locks;
import org.lemmata.benchmarks.subjects.Queues;
import org.lemmata.benchmarks.subjects.Sets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "memory", description = "Measure bytes per key and per lock, and whether the heap stays flat.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class MemoryCommand implements Runnable {
    private static final String NAME = "  %-44s";

    @Spec
    private CommandSpec spec;

    @Option(names = "--operations", paramLabel = "N", description = "For each structure. By default, 50 million.")
    private long operations = 50_000_000;

    @Override
    public void run() {
        if (operations < 1_000_000) {
            throw new ParameterException(
                    spec.commandLine(), "--operations must be at least 1000000 for a leak to show, not " + operations);
        }
        footprints(spec.commandLine().getOut());
        endurance(new Endurance(operations));
    }

    private static void footprints(PrintWriter console) {
        console.println("Bytes per key");
        for (Sets set : Sets.values()) {
            console.printf(Locale.ROOT, NAME + "%8.0f%n", set, Footprints.perKey(set));
        }
        console.println("Bytes per lock, with 2, 48 and 256 thread slots");
        for (Locks lock : Locks.values()) {
            console.printf(
                    Locale.ROOT,
                    NAME + "%8.0f%8.0f%8.0f%n",
                    lock == Locks.BAKERY ? "bakery GME" : lock,
                    Footprints.perLock(lock, 2),
                    Footprints.perLock(lock, Locks.SLOTS),
                    Footprints.perLock(lock, 256));
        }
    }

    private void endurance(Endurance endurance) {
        spec.commandLine().getOut().println("Growth of the live heap");
        for (boolean stalled : List.of(false, true)) {
            String note = stalled ? ", one thread stalled" : "";
            for (Sets set : List.of(Sets.LOCKING, Sets.BST, Sets.WAIT_FREE)) {
                print(set + note, endurance.ofSet(set, stalled));
            }
            print(Queues.MICHAEL_SCOTT + note, endurance.ofQueue(Queues.MICHAEL_SCOTT, stalled));
        }
        for (Locks lock : List.of(Locks.PLAIN, Locks.EAGER, Locks.RECYCLING)) {
            print(lock.toString(), endurance.ofLock(lock));
        }
    }

    private void print(String name, Endurance.Growth growth) {
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        NAME + "%,8d kB in %,11d operations: %s%n",
                        name,
                        growth.bytes() / 1000,
                        growth.operations(),
                        growth.isFlat() ? "flat" : "GROWS");
    }
}
