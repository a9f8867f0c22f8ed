package org.lemmata.checker.internal.engines.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Toolbox;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;

/** Each case is a way to add to a counter in ordinary Java, held to one of the specifications in {@code Counters.tla}. */
@Timeout(60)
class LocksTest {
    private static final String HOLDS = Cases.HOLDS;
    private static final String TWO_ACCESSES = "int seen = shared; shared = seen + 1;";
    private static final String WENT_ON = "mismatch: .*the specification is blocked, but the Java went on";
    private static final String RACE =
            "mismatch: .* of plain at Counter.java:\\d+ races with .* of plain at Counter.java:\\d+";
    private static final String LOST = "mismatch: .*no signal has woken";
    private static final String HELD_BACK = "doubt: .*makes a process wait at Call before its call";

    static final List<Case> CASES = List.of(
            // A lock, at each grain.
            is(HOLDS, "Separate", locked("lock", TWO_ACCESSES)),
            is(HOLDS, "LockedByRead", locked("lock", TWO_ACCESSES)),
            is(HOLDS, "LockedByCall", locked("lock", TWO_ACCESSES)),
            is(HOLDS, "Section", locked("lock", "plain++;")),
            is(HOLDS, "Whole", locked("lock", "plain++;")),
            // However it is written.
            is(HOLDS, "Separate", "synchronized (this) { " + TWO_ACCESSES + " }"),
            is(HOLDS, "Section", "addLocked();"),
            is(HOLDS, "Section", "addStatic(this);"),
            is(HOLDS, "Section", "synchronized (this) { addLocked(); assert Thread.holdsLock(this); }"),
            is(HOLDS, "Section", "try { addAndThrow(); } catch (IllegalStateException e) {}"),
            is(HOLDS, "Section", locked("pair.writeLock()", "plain++;")),
            is(HOLDS, "Section", locked("((Lock) own)", "plain++; assert own.isHeldByCurrentThread();")),
            is(HOLDS, "Section", "Runnable take = own::lock; take.run(); plain++; own.unlock();"),
            is(HOLDS, "Section", "lock.lockInterruptibly(); plain++; lock.unlock();"),
            is(HOLDS, "Section", locked("lock", locked("lock", "plain++; assert lock.getHoldCount() == 2;"))),
            // Locks that do not exclude.
            is("mismatch: ", "Separate", TWO_ACCESSES),
            is(WENT_ON, "Separate", "synchronized (new Object()) { " + TWO_ACCESSES + " }"),
            is("mismatch: ", "LockedByRead", "synchronized (new Object()) { " + TWO_ACCESSES + " }"),
            is(HELD_BACK, "LockedByCall", "synchronized (new Object()) { " + TWO_ACCESSES + " }"),
            is(HELD_BACK, "LockedByCall", TWO_ACCESSES),
            is(HOLDS, "LockedByCall", TWO_ACCESSES).with("public boolean callersWait() { return true; }"),
            is("mismatch: ", "Separate", locked("pair.readLock()", TWO_ACCESSES)),
            is(RACE, "Section", locked("pair.readLock()", "plain++;")),
            is(RACE, "Section", "synchronized (new Object()) { plain++; }"),
            is(RACE, "Section", "synchronized (new Object()) { plain++; other = 1; }"),
            is(
                    RACE,
                    "Section",
                    "if (me == 1) synchronized (lock) { plain++; } else { " + locked("lock", "plain++;") + " }"),
            is(RACE, "Section", "synchronized (this) {} plain++;"),
            is(RACE, "Whole", "plain++; synchronized (this) {}"),
            is(RACE, "Whole", "plain++;"),
            // More than a step can hold.
            is(
                    "mismatch: ",
                    "Section",
                    "int seen; synchronized (this) { seen = plain; } synchronized (this) { plain = seen + 1; }"),
            is("mismatch: ", "Section", locked("lock", TWO_ACCESSES)),
            is(
                    "mismatch: ",
                    "Section",
                    "synchronized (me == 1 ? this : lock) { synchronized (me == 1 ? lock : this) { plain++; } }"),
            is("mismatch: .*the Java is blocked", "Unlocked", locked("lock", TWO_ACCESSES)),
            is("mismatch: .*the Java is blocked", "Section", "lock.lock(); plain++;"),
            is("mismatch: .*IllegalMonitorStateException", "Whole", "lock.unlock();"),
            is("mismatch: .*IllegalMonitorStateException", "Whole", "notifyAll();"),
            // A look at a lock.
            is(HOLDS, "Separate", "while (!lock.tryLock()) {} " + TWO_ACCESSES + " lock.unlock();"),
            is(WENT_ON, "Separate", "if (lock.tryLock()) { " + TWO_ACCESSES + " lock.unlock(); }"),
            is("doubt: the tryLock .* middle of a step", "Section", "if (lock.tryLock()) { plain++; lock.unlock(); }"),
            is(
                    "doubt: the writeLock at .* not understood",
                    "Whole",
                    "long s = stamped.writeLock(); plain++; stamped.unlockWrite(s);"),
            is("doubt: the start of synchronized .* no step", "Whole", "Helper.add(this);"),
            // Waits.
            is(HOLDS, "InTurn", "synchronized (this) { while (plain < me - 1) wait(); plain++; notifyAll(); }"),
            is(HOLDS, "InTurn", "synchronized (this) { while (plain < me - 1) wait(); plain++; notify(); }"),
            is(HOLDS, "ThreeInTurn", "synchronized (this) { while (plain < me - 1) wait(); plain++; notifyAll(); }"),
            is(HOLDS, "InTurn", locked("lock", "while (plain < me - 1) turn.await(); plain++; turn.signal();")),
            is(HOLDS, "InTurn", "while (true) synchronized (this) { if (plain == me - 1) { plain++; return; } }"),
            is(
                    HOLDS,
                    "InTurn",
                    "if (me == 2) { while (shared == 0) LockSupport.park(); plain++; }"
                            + " else { shared = 1; LockSupport.unpark(Harness.second()); }"),
            is(LOST, "InTurn", "if (me == 2) { while (shared == 0) LockSupport.park(); plain++; } else shared = 1;"),
            is(LOST, "InTurn", "synchronized (this) { while (plain < me - 1) wait(); plain++; }"),
            is(
                    LOST,
                    "InTurn",
                    locked("lock", "while (plain < me - 1) turn.await(); plain++; lock.newCondition().signalAll();")),
            is(LOST, "ThreeInTurn", "synchronized (this) { while (plain < me - 1) wait(); plain++; notify(); }"),
            is(
                    WENT_ON + " \\(it woke without a signal",
                    "InTurn",
                    "synchronized (this) { if (plain < me - 1) wait(); plain++; notifyAll(); }"),
            is(WENT_ON, "InTurn", "synchronized (this) { plain++; notifyAll(); }"),
            is(
                    "(mismatch: |doubt: .*a signal may come between)",
                    "InTurn",
                    "if (me == 2) { while (shared == 0) synchronized (this) { wait(); } plain++; }"
                            + " else synchronized (this) { shared = 1; notifyAll(); }"),
            is(
                    "doubt: the wait .* may run out of time",
                    "InTurn",
                    "synchronized (this) { while (plain < me - 1) wait(5); plain++; notifyAll(); }"),
            is(HELD_BACK, "WholeInTurn", "synchronized (this) { plain++; }"),
            is(
                    "mismatch: .*InterruptedException",
                    "Whole",
                    "Thread.currentThread().interrupt(); synchronized (this) { wait(); }"),
            // What only shows after a wait, or without a spurious wake-up.
            is(
                    "mismatch: .*count is 2 in the specification, but 1",
                    "InTurn",
                    "synchronized (this) { int seen = plain; while (plain < me - 1) wait(); plain = seen + 1; notifyAll(); }"),
            is(
                    LOST,
                    "InTurn",
                    "synchronized (this) { while (plain < me - 1) { spare++; wait(); } plain++; if (spare > 1) notifyAll(); }"),
            is(
                    LOST,
                    "InTurn",
                    "synchronized (this) { while (plain < me - 1) { wait(); spare = 1; } plain++; if (spare > 0) notifyAll(); }"),
            is(
                    HOLDS,
                    "InTurn",
                    "synchronized (this) { while (plain < me - 1) { spare++; wait(); spare--; } plain++; if (spare > 0) notifyAll(); }"),
            is(
                    HOLDS,
                    "InTurn",
                    locked(
                            "lock",
                            "while (plain < me - 1) turn.await(); plain++; if (lock.hasWaiters(turn)) turn.signal();")),
            is(LOST, "ThreeInTurn", locked("lock", "while (plain < me - 1) turn.await(); plain++; turn.signal();")),
            is(
                    "doubt: .*with a lock that was taken",
                    "InTurn",
                    "synchronized (this) { if (plain < me - 1) synchronized (lock) { spare++; } while (plain < me - 1) wait(); plain++; notifyAll(); }"),
            is(
                    "doubt: the notifyAll .* a thread that the specification blocks",
                    "InTurn",
                    "synchronized (this) { while (plain < me - 1) { notifyAll(); wait(); } plain++; notifyAll(); }"),
            // A stream reads its source late.
            is(
                    "doubt: .* races",
                    "Section",
                    "java.util.stream.IntStream all; synchronized (this) { cells[0]++; all = java.util.Arrays.stream(cells); } all.sum();"),
            is(HOLDS, "Section", "synchronized (this) { cells[0]++; java.util.Arrays.stream(cells).sum(); }"),
            // Plain memory as steps.
            is(HOLDS, "Unlocked", "plain++;").listing("plainSteps", "plain"),
            is(HOLDS, "Unlocked", "cells[0]++;").listing("plainSteps", "cells[]"),
            is(HOLDS, "Separate", locked("lock", "plain++;")).listing("plainSteps", "plain"),
            is("mismatch: ", "Whole", "plain++;").listing("plainSteps", "plain"),
            is("doubt: .* races with .* clone", "Unlocked", "cells[0]++; cells.clone();")
                    .listing("plainSteps", "cells[]"),
            is("doubt: .* races", "Whole", "plain++;").listing("intendedRaces", "plain"),
            is("doubt: .* races", "Whole", "cells[0]++;").listing("intendedRaces", "cells[]"),
            is(RACE, "Whole", "plain++;").listing("intendedRaces", "cells[]"),
            is("refused: .*plainSteps\\(\\) lists shared, but .*cells\\[\\]", "Whole", "")
                    .listing("plainSteps", "shared"));

    private static final String COUNTER = """
            import java.util.concurrent.locks.*;

            public class Counter {
                static class Own extends ReentrantLock {}

                final ReentrantLock lock = new ReentrantLock();
                final Condition turn = lock.newCondition();
                final ReadWriteLock pair = new ReentrantReadWriteLock();
                final StampedLock stamped = new StampedLock();
                final Own own = new Own();
                final int[] cells = new int[1];
                volatile int shared;
                volatile int other;
                int plain;
                int spare;

                synchronized int count() { return shared + plain + cells[0]; }
                synchronized void addLocked() { plain++; }
                synchronized void addAndThrow() { plain++; throw new IllegalStateException(); }
                static synchronized long addStatic(Counter counter) { return counter.plain++; }
                void add(int me) throws InterruptedException { BODY }
            }

            class Helper {
                static void add(Counter counter) { synchronized (counter) { counter.plain++; } }
            }
            """;

    private static final String HARNESS = """
            import java.util.*;
            import org.lemmata.checker.lockstep.*;

            public class Harness implements LockStepHarness {
                record Shared(int count) {}
                private static Thread second;
                Counter counter;

                static Thread second() { return second; }
                public List<String> algorithm() { return List.of(Counter.class.getName()); }
                public void reset(SpecValue initial) { counter = new Counter(); second = null; }
                public Record project() { return new Shared(counter.count()); }
                public Runnable operation(String process, SpecValue after) {
                    return () -> {
                        if (process.equals("2")) { second = Thread.currentThread(); }
                        try {
                            counter.add(Integer.parseInt(process));
                        } catch (InterruptedException e) {
                            throw new IllegalStateException(e);
                        }
                    };
                }
                MEMBERS
            }
            """;

    @TempDir
    static Path classes;

    @TempDir
    static Path elsewhere;

    /** @param members more of the harness */
    record Case(String expected, String specification, String body, String members) {
        Case with(String more) {
            return new Case(expected, specification, body, more);
        }

        Case listing(String method, String name) {
            return with("public List<String> %s() { return List.of(\"%s\"); }".formatted(method, name));
        }

        String name() {
            return "case" + CASES.indexOf(this);
        }
    }

    private static Case is(String expected, String specification, String body) {
        return new Case(expected, specification, body, "");
    }

    private static String locked(String lock, String body) {
        return "%s.lock(); try { %s } finally { %s.unlock(); }".formatted(lock, body, lock);
    }

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-d", classes.toString()));
        for (Case each : CASES) {
            Path folder = Files.createDirectory(classes.resolve(each.name()));
            String head = "package " + each.name() + ";\n";
            arguments.add(Files.writeString(folder.resolve("Counter.java"), head + COUNTER.replace("BODY", each.body()))
                    .toString());
            arguments.add(
                    Files.writeString(folder.resolve("Harness.java"), head + HARNESS.replace("MEMBERS", each.members()))
                            .toString());
        }
        Cases.compile(arguments);
    }

    @BeforeAll
    static void writeGraphs() {
        try (Workspace workspace = new Workspace()) {
            Specification spec = Specification.parse(
                    Path.of("test/resources/locks/Counters.tla"), List.of(), Toolbox.BUNDLED, new Sources(), workspace);
            Limits limits = new Limits(Duration.ofMinutes(1), Optional.empty(), 1, true);
            Searches searches = new Searches(new Tlc(workspace, spec, limits, news -> {}), SearchMode.COMPILED);
            CASES.stream().map(Case::specification).distinct().forEach(name -> {
                Config config = Config.parse(Path.of("M.cfg"), "SPECIFICATION " + name);
                assertThat(searches.writeGraph(config, Optional.empty(), elsewhere.resolve(name))
                                .result()
                                .isClearPass())
                        .isTrue();
            });
        }
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void comesOutAsExpected(Case each) throws Exception {
        assertThat(Cases.outcome(() -> run(each))).containsPattern("^" + each.expected());
    }

    @Test
    void saysWhatWasJoinedAndWhatIsAssumed() throws Exception {
        assertThat(run(CASES.get(0)).figures().joined()).isEmpty();
        assertThat(run(CASES.get(1)).figures().around("N = 2"))
                .contains("; in one step: a lock and the next access, a release and what precedes it");
        Case plain = CASES.stream()
                .filter(each -> each.members().contains("plainSteps"))
                .findFirst()
                .orElseThrow();
        assertThat(run(plain).figures().around("N = 2")).contains("; assumes: plain is not reordered");
    }

    @Test
    void algorithmMayBeInAJar(@TempDir Path project) throws Exception {
        Path jar = elsewhere.resolve("counters.jar");
        Case right = CASES.get(0);
        Case racy = CASES.stream()
                .filter(each -> each.expected().equals(RACE))
                .findFirst()
                .orElseThrow();
        try (JarOutputStream entries = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Case each : List.of(right, racy)) {
                Files.createDirectory(project.resolve(each.name()));
                for (String type : List.of("Harness", "Harness$Shared")) {
                    String file = each.name() + "/" + type + ".class";
                    Files.copy(classes.resolve(file), project.resolve(file));
                }
                for (String type : List.of("Counter", "Counter$Own", "Helper")) {
                    String file = each.name() + "/" + type + ".class";
                    entries.putNextEntry(new JarEntry(file));
                    Files.copy(classes.resolve(file), entries);
                }
            }
        }

        LockStep run = run(right, project, jar);
        assertThat(run.mismatch()).isEmpty();
        assertThat(run.doubts()).isEmpty();
        assertThat(run.figures().unreached()).isNotEmpty();
        assertThat(run(racy, project, jar).mismatch().orElseThrow()).contains("races");
    }

    private static LockStep run(Case each) throws Exception {
        return run(each, classes, classes);
    }

    private static LockStep run(Case each, Path project, Path library) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {project.toUri().toURL(), library.toUri().toURL()})) {
            return LockStep.run(
                    loader.loadClass(each.name() + ".Harness"), project, elsewhere.resolve(each.specification()));
        }
    }
}
