package org.lemmata.checker.internal.engines.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;

/**
 * Two processes each add one to a counter, in one step. Each case is a way to write that in Java, in a package of its own.
 * No access may go both unseen and unmentioned, and code that makes none must leave no doubt.
 */
class AccessTest {
    private static final String ADD = "count.incrementAndGet(); ";
    private static final String HOLDS = Cases.HOLDS;
    private static final String EXTRA_STEP = "mismatch: .*the Java goes on to a ";

    static final List<Case> CASES = List.of(
            // The one access, however it is written.
            is(HOLDS, ADD),
            is(HOLDS, "count.viaSuper();"),
            is(HOLDS, "((Adds) count).addAndGet(1);"),
            is(HOLDS, "IntSupplier f = count::incrementAndGet; f.getAsInt();"),
            is(HOLDS, "count.updateAndGet(x -> new Node(null, x).plain + 1);"),
            is(HOLDS, "Counter.class.getDeclaredMethod(\"direct\").invoke(this);"),
            // A second access is a second step.
            is(EXTRA_STEP + "set", ADD + "count.set(count.peek);"),
            is(EXTRA_STEP + "intValue", ADD + "((Number) count).intValue();"),
            is(EXTRA_STEP + "byteValue", ADD + "count.byteValue();"),
            is(EXTRA_STEP + "toString", ADD + "((Object) count).toString();"),
            is(EXTRA_STEP + "get", ADD + "((Supplier<?>) link).get();"),
            is(EXTRA_STEP + "set", ADD + "IntConsumer f = count::set; f.accept(1);"),
            is(EXTRA_STEP + "set", ADD + "ObjIntConsumer<Cell> f = Cell::set; f.accept(count, 1);"),
            is(EXTRA_STEP + "set", ADD + "((IntConsumer & java.io.Serializable) count::set).accept(1);"),
            is(EXTRA_STEP + "set", ADD + "Optional.of(1).ifPresent(count::set);"),
            is(EXTRA_STEP + "intValue", ADD + "Stream.of(count).mapToInt(Number::intValue).sum();"),
            is(EXTRA_STEP + "set", ADD + "ObjIntConsumer<Counter> f = HANDLE::set; f.accept(this, 1);"),
            is(EXTRA_STEP + "set", ADD + "ObjIntConsumer<Counter> f = UPDATER::set; f.accept(this, 1);"),
            is(EXTRA_STEP + "getStamp", ADD + "new AtomicStampedReference<>(null, 0).getStamp();"),
            is(EXTRA_STEP + "isMarked", ADD + "new AtomicMarkableReference<>(null, false) {}.isMarked();"),
            is(EXTRA_STEP + "write of next", ADD + "new Node(node, 0);"),
            // A constructor that may have published its object.
            is("mismatch: .*goes on to a write of next", "new Node(count);"),
            // What cannot be a step.
            is("doubt: .*makes text", ADD + "String s = \"\" + count;"),
            is("doubt: .*makes text", ADD + "List.of(count).toString();"),
            is("doubt: .*makes text", ADD + "new Box(count).toString();"),
            is("doubt: .*makes text", ADD + "String.format(\"%s\", link);"),
            is("doubt: the invoke at .* not understood", ADD + "SETTER.invoke(this, 1);"),
            is("doubt: the invoke at", ADD + "AtomicInteger.class.getMethod(\"get\").invoke(count);"),
            is("doubt: the setInt at", ADD + "Counter.class.getDeclaredField(\"flag\").setInt(this, 1);"),
            is("doubt: the putInt at", ADD + "UNSAFE.putInt(this, OFFSET, 1);"),
            is("doubt: the increment at", ADD + "adder.increment();"),
            is("doubt: the put at", ADD + "concurrent.put(1, 1);"),
            is("doubt: .*uses a java.util.concurrent.ConcurrentHashMap", ADD + "new HashMap<>(concurrent);"),
            is(EXTRA_STEP + "start of synchronized", ADD + "synchronized (this) {}"),
            is(EXTRA_STEP + "start of synchronized", ADD + "locked();"),
            is("doubt: .*the nextInt at", ADD + "ThreadLocalRandom.current().nextInt();"),
            is("doubt: .*may fail for no reason", "count.weakCompareAndSetPlain(me - 1, me);"),
            is("doubt: .*may run its function again", "count.updateAndGet(x -> { own[me]++; return x + 1; });"),
            is("doubt: the set at Helper.* not in the harness's algorithm", ADD + "Helper.reset(link);"),
            is(HOLDS, ADD + "Helper.reset(link);").with("/*trusted*/", "PACKAGE + \".Helper\""),
            is(HOLDS, ADD + "Helper.show(given);")
                    .with("/*members*/", "Object given;")
                    .with("new Counter(); }", "new Counter(); counter.given = initial; }"),
            is("doubt: the get at Harness.* the algorithm's state", ADD).with("/*then*/", "counter.count.get();"),
            is(HOLDS, ADD).with("/*then*/", "calls.incrementAndGet(); results.put(process, 1);"),
            is("doubt: .*hands an atomic", ADD + "Optional.empty().orElseGet(link);"),
            is("doubt: the addAndGet at", ADD + "proxy.addAndGet(0);").with("/*members*/", """
                            final Adds proxy = (Adds) java.lang.reflect.Proxy.newProxyInstance(
                                    Adds.class.getClassLoader(), new Class<?>[] {Adds.class}, (a, b, c) -> 0);
                            """),
            is("doubt: the class that is made at run time", ADD)
                    .with("/*members*/", "void make() throws Exception { MethodHandles.lookup().defineClass(null); }"),
            // Plain memory.
            is("mismatch: .* of plain at .* races", ADD + "plain++;"),
            is("mismatch: .* of total at .* races", ADD + "total = me;"),
            is("mismatch: .* of an array at .* races", ADD + "own[0]++;"),
            is("doubt: .*arraycopy at .* races", ADD + "System.arraycopy(new int[1], 0, own, 0, 1);"),
            is("doubt: the add at .* races", ADD + "list.add(me);"),
            is("doubt: .* races", ADD + "list.listIterator().add(me);"),
            is("mismatch: .*Helper.* races", ADD + "Helper.count();"),
            is(HOLDS, ADD + "own[me] += plain + list.size(); for (int item : list) {} new Link(link);"),
            is(HOLDS, ADD + "var mine = new ArrayList<>(List.of(2L, 1L)); mine.sort(Comparator.naturalOrder());"),
            is(HOLDS, ADD + "Objects.requireNonNull(count, \"no \" + me + new Box(1)); Thread.onSpinWait();"),
            is(HOLDS, ADD + "Supplier<List<Object>> f = ArrayList::new; f.get().add(count); Late.VALUE.length();"),
            is("doubt: the collect at .* races", ADD + "Stream.of(me).collect(Collectors.toCollection(() -> list));"),
            is("doubt: .*toChars at .* races", ADD + "Character.toChars(me, letters, 0);")
                    .with("/*members*/", "final char[] letters = new char[1];"),
            is("doubt: the hashCode at .* races", ADD + "if (me == 1) list.add(1); else List.of(list).hashCode();"),
            is("doubt: the equals at .* races", ADD + "if (me == 1) list.add(1); else new Box(list).equals(null);"),
            is("doubt: the next at .* races", ADD + "items.next();")
                    .with("/*members*/", "final Iterator<Integer> items = List.of(1, 2, 3).iterator();"),
            is("doubt: the LinkedHashMap whose get", ADD + "recent.get(me);")
                    .with("/*members*/", "final Map<Integer, Integer> recent = new LinkedHashMap<>(4, 1, true);"),
            is("doubt: .* of plain at .* races", ADD + "plain++; Helper.reset(link);")
                    .with("/*trusted*/", "PACKAGE + \".Helper\""),
            is(HOLDS, "new Box(list).hashCode(); count.updateAndGet(x -> x + List.of(1).iterator().next());"),
            is(HOLDS, ADD + "Stream.of(me).collect(Collectors.toList()).add(Stream.of(me).toArray().length);"),
            is("doubt: the hashCode at .* not understood", ADD + "node.hashCode();"),
            is("doubt: .*static field that reset does not set", "if (me == 1) total = 1; " + ADD),
            is(HOLDS, "if (me == 1) total = 1; " + ADD).with("new Counter(); }", "new Counter(); Counter.total = 0; }"),
            // A false assert.
            is("mismatch: .*threw java.lang.AssertionError", ADD + "assert me == 1;"),
            is("doubt: the assert at .* is false", ADD + "try { assert me == 1; } catch (Throwable e) {}"),
            // Projections.
            is("refused: The harness compares nothing.*spare", ADD)
                    .with("Shared(int count)", "Shared()")
                    .with("new Shared(counter.count.get())", "new Shared()"),
            is("refused: The harness compares nothing", ADD).with("Shared(int count)", "Shared(Object pc)"),
            is("doubt: no step changes a variable that is compared", ADD)
                    .with("Shared(int count)", "Shared(int spare)")
                    .with("new Shared(counter.count.get())", "new Shared(0)"));

    private static final String COUNTER = """
            import java.lang.invoke.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import java.util.function.*;
            import java.util.stream.*;

            class Counter {
                interface Adds { int addAndGet(int delta); }
                record Box(Object content) {}
                static class Late { static final String VALUE = "" + new AtomicInteger().incrementAndGet(); }
                static class Cell extends AtomicInteger implements Adds {
                    int peek;
                    void viaSuper() { super.incrementAndGet(); }
                }
                static class Link extends AtomicReference<Object> implements Supplier<Object> {
                    Link(Object first) { set(first); }
                }
                static class Node {
                    volatile Node next;
                    int plain;
                    Node(Node before, int value) {
                        next = null;
                        plain = value;
                        if (before != null) { before.next = this; }
                    }
                    Node(Cell count) { count.updateAndGet(x -> x + 1 + plain); next = null; }
                }

                static final AtomicIntegerFieldUpdater<Counter> UPDATER =
                        AtomicIntegerFieldUpdater.newUpdater(Counter.class, "flag");
                static final VarHandle HANDLE;
                static final MethodHandle SETTER;
                static final sun.misc.Unsafe UNSAFE;
                static final long OFFSET;
                static int total;
                static {
                    try {
                        HANDLE = MethodHandles.lookup().findVarHandle(Counter.class, "flag", int.class);
                        SETTER = MethodHandles.lookup().findSetter(Counter.class, "flag", int.class);
                        var field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
                        field.setAccessible(true);
                        UNSAFE = (sun.misc.Unsafe) field.get(null);
                        OFFSET = UNSAFE.objectFieldOffset(Counter.class.getDeclaredField("flag"));
                    } catch (ReflectiveOperationException e) {
                        throw new AssertionError(e);
                    }
                }

                final Cell count = new Cell();
                final Link link = new Link(null);
                final Node node = new Node(null, 0);
                final LongAdder adder = new LongAdder();
                final Map<Integer, Integer> concurrent = new ConcurrentHashMap<>();
                final List<Integer> list = new ArrayList<>();
                final int[] own = new int[3];
                volatile int flag;
                int plain;

                /*members*/
                void direct() { count.incrementAndGet(); }
                synchronized void locked() {}
                void add(int me) throws Throwable { /*body*/ }
            }
            """;

    private static final String HELPER = """
            class Helper {
                static int calls;
                static String show(Object value) { return value.toString(); }
                static void count() { calls++; }
                static void reset(Counter.Link link) { link.set(null); }
            }
            """;

    private static final String HARNESS = """
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.concurrent.atomic.*;
            import org.lemmata.checker.lockstep.*;

            public class Harness implements LockStepHarness {
                static final String PACKAGE = Harness.class.getPackageName();
                record Shared(int count) {}
                final AtomicInteger calls = new AtomicInteger();
                final Map<String, Integer> results = new ConcurrentHashMap<>();
                Counter counter;

                public List<String> algorithm() { return List.of(PACKAGE + ".Counter"); }
                public List<String> trusted() { return List.of(/*trusted*/); }
                public void reset(SpecValue initial) { counter = new Counter(); }
                public Record project() { return new Shared(counter.count.get()); }
                public Runnable operation(String process, SpecValue after) {
                    return () -> {
                        try {
                            counter.add(Integer.parseInt(process));
                        } catch (Error e) {
                            throw e;
                        } catch (Throwable e) {
                            throw new IllegalStateException(e);
                        }
                        /*then*/
                    };
                }
            }
            """;

    @TempDir
    static Path classes;

    /** @param edits of the sources */
    record Case(String expected, String body, Map<String, String> edits) {
        Case with(String text, String replacement) {
            Map<String, String> more = new HashMap<>(edits);
            more.put(text, replacement);
            return new Case(expected, body, more);
        }

        String name() {
            return "case" + CASES.indexOf(this);
        }

        String edit(String source) {
            String edited = "package " + name() + ";\n" + source.replace("/*body*/", body);
            for (Map.Entry<String, String> edit : edits.entrySet()) {
                edited = edited.replace(edit.getKey(), edit.getValue());
            }
            return edited;
        }
    }

    private static Case is(String expected, String body) {
        return new Case(expected, body, Map.of());
    }

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-d", classes.toString()));
        for (Case each : CASES) {
            Path folder = Files.createDirectory(classes.resolve(each.name()));
            for (var source : Map.of("Counter", COUNTER, "Helper", HELPER, "Harness", HARNESS)
                    .entrySet()) {
                Path file = folder.resolve(source.getKey() + ".java");
                arguments.add(
                        Files.writeString(file, each.edit(source.getValue())).toString());
            }
        }
        Cases.compile(arguments);
        try (GraphWriter graph = new GraphWriter(classes.resolve("graph"))) {
            graph.behaviour(Stream.of(
                            state("Call", "Call", 0),
                            state("Add", "Call", 0),
                            state("Add", "Add", 0),
                            state("Done", "Add", 1),
                            state("Done", "Done", 2))
                    .map(Value::parseState)
                    .toList());
        }
    }

    private static String state(String first, String second, int count) {
        return "/\\ count = %d /\\ spare = 0 /\\ last = %d /\\ pc = <<\"%s\", \"%s\">>"
                .formatted(count, count, first, second);
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void isAStepOrADoubtOrHarmless(Case each) throws Exception {
        assertThat(Cases.outcome(() -> run(each))).containsPattern("^" + each.expected());
    }

    @Test
    void namesWhatIsNotCompared() throws Exception {
        assertThat(run(CASES.get(0)).figures().notCompared()).containsExactlyInAnyOrder("spare", "last");
    }

    @Test
    void figuresThatDoNotSayWhatWasComparedCanBeRead() throws Exception {
        LockStepFigures figures = run(CASES.get(0)).figures();
        ObjectNode saved = Output.JSON.valueToTree(figures);
        assertThat(LockStepFigures.read(saved)).isEqualTo(figures);

        saved.remove("notCompared");
        LockStepFigures read = LockStepFigures.read(saved);
        assertThat(read.notCompared()).isNull();
        assertThat(read.edges()).isEqualTo(4);
    }

    private static LockStep run(Case each) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return LockStep.run(loader.loadClass(each.name() + ".Harness"), classes, classes.resolve("graph"));
        }
    }
}
