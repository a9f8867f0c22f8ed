package org.lemmata.checker.internal.engines.jpf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Small programs of two threads, all searched in one child JVM, and what each must be judged. */
@EnabledIfEnvironmentVariable(named = "JPF_HOME", matches = ".+")
class ProgramsTest {
    private static final String HOLDS = "holds";
    private static final String SEEN = "fails: .*AssertionError";
    private static final String ADD = "count.incrementAndGet();";
    private static final String BOTH = "t.start(); count.incrementAndGet(); t.join(); ";
    private static final String NOTIFIES = "synchronized (this) { plain = 1; notify(); }";
    private static final String LOOKS = "t.start(); assert count.get() == 0; t.join();";

    static final List<Case> CASES = List.of(
            new Case(HOLDS, ADD, BOTH + "assert count.get() == 2;"),
            new Case("doubt: JPF cannot run", "count.updateAndGet(x -> x + 1);", BOTH + "assert count.get() == 2;"),
            new Case(
                    HOLDS,
                    "locked();",
                    "t.start(); locked(); t.join(); assert plain == 2; System.out.println(\"ok\");"),
            new Case(HOLDS, "plain++;", "t.start(); assert plain < 2; t.join();"),
            new Case(
                    HOLDS,
                    "lock.lock(); plain++; lock.unlock();",
                    "t.start(); lock.lock(); plain++; lock.unlock(); t.join(); assert plain == 2;"),
            // The other thread sets something and resets it, and this one must be able to look in between.
            new Case(SEEN, "Cell c = count; c.set(1); c.set(0);", LOOKS),
            new Case(SEEN, "count.viaSuper();", LOOKS),
            new Case(SEEN, "Sets c = count; c.set(1); c.set(0);", LOOKS),
            new Case(SEEN, "IntConsumer c = count::set; c.accept(1); c.accept(0);", LOOKS),
            new Case(
                    SEEN,
                    "var m = AtomicInteger.class.getMethod(\"set\", int.class); m.invoke(count, 1); m.invoke(count, 0);",
                    LOOKS),
            new Case(SEEN, ADD, "t.start(); Number n = count; assert n.intValue() == n.intValue();"),
            new Case(SEEN, ADD, "t.start(); Object n = count; assert n.toString().equals(n.toString());"),
            new Case(SEEN, ADD, "t.start(); assert (\"\" + count).equals(\"\" + count);"),
            new Case(SEEN, "pair.set(this, 1); pair.set(null, 0);", "t.start(); assert pair.getStamp() == 0;"),
            new Case(
                    SEEN,
                    "var f = Main.class.getDeclaredField(\"plain\"); f.setInt(this, 1); f.setInt(this, 0);",
                    "t.start(); assert plain == 0;"),
            new Case(
                    SEEN,
                    "assert plain == 0;",
                    "var f = Main.class.getDeclaredField(\"plain\"); t.start(); f.setInt(this, 1); f.setInt(this, 0);"),
            new Case(
                    SEEN,
                    "Object m = marked; marked.set(m, true); marked.set(m, false);",
                    "t.start(); assert !marked.isMarked();"),
            new Case(SEEN, "assert plain == 0;", "t.start(); plain = 1; plain = 0;"),
            new Case(SEEN, "assert total == 0;", "t.start(); total = 1; total = 0;"),
            new Case(SEEN, "assert cells[0] == 0;", "t.start(); cells[0] = 1; cells[0] = 0;"),
            new Case(SEEN, "assert list.size() == 0;", "t.start(); list.add(1); list.clear();"),
            new Case(SEEN, "assert cells.clone()[0] == 0;", "t.start(); count.get(); cells[0] = 1; cells[0] = 0;"),
            new Case("sample: Object.clone races", "cells.clone();", "t.start(); count.get(); cells[0] = 1;"),
            new Case(HOLDS, ADD + "Colour.values();", "t.start(); Colour.values(); " + ADD),
            new Case(
                    SEEN,
                    "assert Main.class.getDeclaredField(\"plain\").getInt(this) == 0;",
                    "t.start(); count.get(); plain = 1; plain = 0;"),
            new Case(
                    SEEN,
                    "Thread.currentThread().interrupt(); Thread.interrupted();",
                    "t.start(); count.get(); assert !t.isInterrupted();"),
            // Waiting.
            new Case(HOLDS, ADD, "t.start(); while (count.get() == 0) {}"),
            new Case("sample: .*spins for ever", "count.set(5);", BOTH + "while (count.get() == 5) {}"),
            new Case(HOLDS, NOTIFIES, "t.start(); synchronized (this) { while (plain == 0) { wait(); } }"),
            new Case(
                    "sample: .*in no loop", NOTIFIES, "t.start(); synchronized (this) { if (plain == 0) { wait(); } }"),
            new Case(
                    "doubt: JPF cannot run .*NoSuchMethod",
                    ADD,
                    BOTH + "try { Thread.onSpinWait(); } finally { lock.unlock(); }"),
            // How it ends.
            new Case("fails: .*System.exit\\(1\\) at .*Main.java", ADD, BOTH + "System.exit(1);"),
            new Case("fails: .*Runtime.exit\\(2\\)", "Runtime.getRuntime().exit(2);", BOTH),
            new Case("fails: .*Runtime.halt\\(3\\)", "if (count.get() == 0) { Runtime.getRuntime().halt(3); }", BOTH),
            new Case("fails: .*exit\\(4\\)", ADD, BOTH + "IntConsumer c = System::exit; c.accept(4);"),
            new Case("doubt: .*while other threads run", ADD, "t.start(); System.exit(0);"),
            new Case("doubt: .*would return from", ADD, BOTH + "System.exit(0); assert false;"),
            new Case(HOLDS, ADD, BOTH).then("System.exit(0);"),
            new Case("sample: .*only some interleavings", "count.set(5);", BOTH)
                    .then("if (program.count.get() == 5) { System.exit(0); }"),
            new Case(
                    "sample: .*daemon",
                    ADD + "synchronized (this) { wait(); }",
                    "t.setDaemon(true); t.start(); " + ADD),
            new Case(SEEN, ADD + ADD + "assert false;", "t.setDaemon(true); t.start();"),
            new Case(HOLDS, ADD, "t.setDaemon(true); " + BOTH),
            new Case("sample: .*addShutdownHook", ADD, BOTH + "Runtime.getRuntime().addShutdownHook(new Thread());"),
            // Failures that the program swallows.
            new Case(SEEN, "assert false;", "t.setUncaughtExceptionHandler((a, b) -> {}); " + BOTH),
            new Case(SEEN, "assert false;", "Thread.setDefaultUncaughtExceptionHandler((a, b) -> {}); " + BOTH),
            new Case("sample: .*AssertionError .* caught", ADD + "try { assert false; } catch (Error e) {}", BOTH),
            new Case("sample: .*ThreadDeath", ADD + "if (true) { throw new ThreadDeath(); }", BOTH),
            new Case(
                    "(sample|doubt): .*(future keeps|FutureTask)",
                    ADD + "new FutureTask<>(() -> 1 / plain).run();",
                    BOTH),
            // A narrowed search.
            new Case("sample: .*ignoreIf", "count.set(5);", BOTH + "Verify.ignoreIf(count.get() == 5);"),
            new Case("sample: .*beginAtomic", "Verify.beginAtomic(); count.viaSuper(); Verify.endAtomic();", LOOKS),
            new Case("sample: .*terminateSearch", ADD, BOTH + "Verify.terminateSearch();"),
            new Case(HOLDS, ADD, BOTH + "assert Verify.getInt(0, 2) < 3;"),
            new Case("sample: .*FilterField", ADD, BOTH + "new Filtered();"),
            new Case("(sample|doubt): .*Random", ADD, BOTH + "new Random().nextInt(9);"),
            new Case("sample: .*Math.random", ADD, BOTH + "Math.random();"),
            new Case("sample: .*nanoTime", ADD, BOTH + "System.nanoTime();"),
            new Case("sample: .*no reason", "count.weakCompareAndSet(0, 1);", BOTH),
            new Case("sample: no two threads", ADD, ADD),
            new Case("sample: no two threads", ADD, "t.start(); t.join(); " + ADD));

    private static final String PROGRAM = """
            package %s;

            import gov.nasa.jpf.vm.Verify;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import java.util.concurrent.locks.*;
            import java.util.function.*;

            public class Main {
                interface Sets { void set(int value); }
                static class Cell extends AtomicInteger implements Sets {
                    void viaSuper() { super.set(1); super.set(0); }
                }
                static class Filtered { @gov.nasa.jpf.annotation.FilterField int hidden; }
                enum Colour { RED, BLACK }
                static int total;
                final Cell count = new Cell();
                final int[] cells = new int[1];
                final List<Integer> list = new ArrayList<>();
                final Lock lock = new ReentrantLock();
                final AtomicStampedReference<Object> pair = new AtomicStampedReference<>(null, 0);
                final AtomicMarkableReference<Object> marked = new AtomicMarkableReference<>(null, false);
                int plain;

                synchronized void locked() { plain++; }
                void other() throws Exception { %s }
                void own(Thread t) throws Exception { %s }

                public static void main(String[] arguments) throws Exception {
                    Main program = new Main();
                    program.own(new Thread(() -> {
                        try {
                            program.other();
                        } catch (Exception e) {
                            throw new IllegalStateException(e);
                        }
                    }));
                    %s
                }
            }
            """;

    private static List<String> outcomes = List.of();

    /** What the other thread does, what the main one does, and how {@code main} ends. */
    record Case(String expected, String other, String own, String end) {
        Case(String expected, String other, String own) {
            this(expected, other, own, "");
        }

        Case then(String last) {
            return new Case(expected, other, own, last);
        }
    }

    /** The child JVM, which prints a line for each of its arguments. */
    static final class Search {
        private Search() {}

        public static void main(String[] targets) throws IOException {
            Jpf jpf = new Jpf(Path.of(System.getenv("JPF_HOME")));
            for (String target : targets) {
                JpfReport report = jpf.search(new JpfModel(target, List.of(), Optional.empty(), List.of()));
                String outcome = report.finding()
                        .map("fails: "::concat)
                        .or(() -> report.doubt().map("doubt: "::concat))
                        .orElse(report.gaps().isEmpty() ? HOLDS : "sample: " + String.join("; ", report.gaps()));
                System.out.println(outcome.replaceAll("\\R", " "));
            }
        }
    }

    @BeforeAll
    static void search(@TempDir Path folder) throws IOException {
        String classpath = folder + File.pathSeparator + System.getProperty("java.class.path");
        Path models = Path.of(System.getenv("JPF_HOME"), "build", "jpf-classes.jar");
        List<String> javac = new ArrayList<>(List.of("-g", "-proc:none", "-cp", models.toString()));
        List<String> java = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classpath,
                Search.class.getName()));
        for (Case each : CASES) {
            String name = "case" + CASES.indexOf(each);
            Path file = Files.createDirectory(folder.resolve(name)).resolve("Main.java");
            javac.add(Files.writeString(file, PROGRAM.formatted(name, each.other(), each.own(), each.end()))
                    .toString());
            java.add(name + ".Main");
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();
        Process child = new ProcessBuilder(java)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        outcomes = child.inputReader(UTF_8).lines().toList();
        assertThat(outcomes).hasSameSizeAs(CASES);
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void isJudgedRightly(Case each) {
        assertThat(outcomes.get(CASES.indexOf(each))).containsPattern("^" + each.expected());
    }
}
