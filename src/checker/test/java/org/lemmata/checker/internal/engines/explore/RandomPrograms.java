package org.lemmata.checker.internal.engines.explore;

import static org.lemmata.checker.internal.engines.explore.SmallProgram.Mode.ACQUIRE;
import static org.lemmata.checker.internal.engines.explore.SmallProgram.Mode.OPAQUE;
import static org.lemmata.checker.internal.engines.explore.SmallProgram.Mode.PLAIN;
import static org.lemmata.checker.internal.engines.explore.SmallProgram.Mode.RELEASE;
import static org.lemmata.checker.internal.engines.explore.SmallProgram.Mode.VOLATILE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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
import org.lemmata.checker.internal.engines.explore.SmallProgram.Value;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Write;

/** Makes programs of 2 to 4 threads and 4 to 9 accesses. A seed always gives the same ones, whatever their number. */
final class RandomPrograms {
    /** A program with more candidate executions than this is dropped, as too slow to enumerate. */
    private static final long MAX_CANDIDATES = 3_000;

    private static final List<Mode> STRONG_MODES = List.of(VOLATILE, ACQUIRE, RELEASE);
    private static final List<Mode> ALL_MODES = List.of(Mode.values());

    /** An access takes one of the {@code modes} that suits it. A mode that stands there twice is twice as likely. */
    private record Profile(List<Mode> modes, int updatePercent, int fencePercent) {}

    private static final List<Profile> PROFILES = List.of(
            new Profile(List.of(VOLATILE), 20, 0),
            new Profile(List.of(VOLATILE, VOLATILE, VOLATILE, ACQUIRE, RELEASE), 10, 10),
            new Profile(List.of(ACQUIRE, RELEASE), 15, 0),
            new Profile(List.of(PLAIN, ACQUIRE, RELEASE), 15, 10),
            new Profile(List.of(PLAIN, OPAQUE), 5, 10),
            new Profile(List.of(PLAIN, OPAQUE), 10, 85),
            new Profile(ALL_MODES, 10, 60),
            new Profile(ALL_MODES, 55, 10),
            new Profile(List.of(OPAQUE, ACQUIRE, RELEASE), 45, 10),
            new Profile(ALL_MODES, 15, 20));

    private final Random random;
    private final Profile profile;
    private final List<Location> locations;
    private int nextRegister;

    private RandomPrograms(Random random) {
        this.random = random;
        profile = oneOf(PROFILES);
        List<Location> all = new ArrayList<>(List.of(Location.values()));
        Collections.shuffle(all, random);
        locations = all.subList(0, oneOf(List.of(1, 2, 2, 2, 2, 2, 3, 3)));
    }

    static List<SmallProgram> generate(long seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> new RandomPrograms(random).program())
                .filter(program -> BruteForce.candidates(program) <= MAX_CANDIDATES)
                .limit(count)
                .toList();
    }

    /**
     * A weak outcome needs a cycle through the threads. So most threads begin at the location where the one before them
     * ended, and most accesses move on to the next location.
     */
    private SmallProgram program() {
        int threadCount = oneOf(List.of(2, 2, 3, 3, 3, 4));
        int accesses = random.nextInt(Math.max(4, 2 * threadCount - 1), 10);
        List<List<Instruction>> threads = new ArrayList<>();
        int position = 0;
        for (int thread = 0; thread < threadCount; thread++) {
            List<Instruction> code = new ArrayList<>();
            for (int index = 0; index < (accesses + thread) / threadCount; index++) {
                if (index > 0 ? chance(85) : chance(15)) {
                    position++;
                }
                if (index > 0 && chance(profile.fencePercent())) {
                    code.add(new Fence(oneOf(List.of(VOLATILE, VOLATILE, ACQUIRE, RELEASE))));
                }
                code.add(statement(locations.get(position % locations.size()), SmallProgram.registers(code)));
            }
            threads.add(code);
        }
        return new SmallProgram(threads);
    }

    private Instruction statement(Location location, List<Integer> registers) {
        Instruction access = access(location, registers);
        if (registers.isEmpty() || chance(80)) {
            return access;
        }
        List<Instruction> first = List.of(access);
        List<Instruction> second = chance(30) ? List.of(access(oneOf(locations), registers)) : List.of();
        return chance(50)
                ? new IfEqual(oneOf(registers), random.nextInt(2), first, second)
                : new IfEqual(oneOf(registers), 0, second, first);
    }

    private Instruction access(Location location, List<Integer> registers) {
        if (chance(profile.updatePercent())) {
            return update(location, registers);
        }
        return chance(50)
                ? new Read(nextRegister++, location, modeOtherThan(RELEASE))
                : new Write(location, modeOtherThan(ACQUIRE), value(registers));
    }

    private Instruction update(Location location, List<Integer> registers) {
        List<Mode> suitable =
                profile.modes().stream().filter(STRONG_MODES::contains).toList();
        Mode mode = oneOf(suitable.isEmpty() ? STRONG_MODES : suitable);
        return switch (random.nextInt(4)) {
            case 0 -> new GetAndAdd(nextRegister++, location, mode, random.nextInt(1, 3));
            case 1 -> new GetAndSet(nextRegister++, location, mode, value(registers));
            default -> new CompareAndExchange(nextRegister++, location, mode, smallNumber(), value(registers));
        };
    }

    /** Values repeat, and may be 0, so that executions which differ only in what they read from are common. */
    private Value value(List<Integer> registers) {
        if (!registers.isEmpty() && chance(30)) {
            return new Value(oneOf(registers), random.nextInt(2));
        }
        return Value.of(chance(5) ? 0 : oneOf(List.of(1, 1, 2, 3)));
    }

    private int smallNumber() {
        return oneOf(List.of(0, 0, 1, 1, 2));
    }

    private Mode modeOtherThan(Mode unsuitable) {
        return oneOf(profile.modes().stream().filter(mode -> mode != unsuitable).toList());
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
