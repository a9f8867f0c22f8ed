package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the methods of {@code standin.Primitives}, which are described there. */
final class PrimitiveCalls {
    private static final String OBJECT = "java/lang/Object";

    private PrimitiveCalls() {}

    static void register(Intrinsics.Table all) {
        Intrinsics.Table table = all.in(StandIns.PACKAGE + "Primitives");
        registerThreads(table);
        registerLocks(table);
        registerValues(table);
    }

    private static void registerThreads(Intrinsics.Table table) {
        table.add("currentThread", (thread, arguments) -> thread.self)
                .add(
                        "happens",
                        (thread, arguments) -> new Step.Choice(
                                thread,
                                arguments.text(0),
                                happens -> thread.resumed().run(happens, arguments.result)))
                .add("abandon", (thread, arguments) -> Step.Blocked.abandoned(thread))
                .add("effects", (thread, arguments) -> new Token(OBJECT, thread.effects))
                .add("undone", (thread, arguments) -> thread.effects = (JavaThread.Effects) arguments.content(0))
                .add("random", (thread, arguments) -> random(thread))
                .add("unparks", (thread, arguments) -> thread.program.unparks = true)
                .add("cannotSee", (thread, arguments) -> {
                    thread.cannotSee(arguments.text(0));
                    return null;
                })
                .add("requireArgument", (thread, arguments) -> {
                    if (arguments.integer(0) == 0) {
                        throw new Thrown(IllegalArgumentException.class, null);
                    }
                    return null;
                })
                .add("refuse", (thread, arguments) -> {
                    throw new Unsupported(arguments.text(0));
                });
    }

    static long random(JavaThread thread) {
        thread.cannotSee("random numbers");
        Object id = thread.self.at(thread.self.type.field("tid").orElseThrow().slot()).initial;
        return new SplittableRandom(31L * Objects.hashCode(id) + 1_000L * thread.draws++).nextLong();
    }

    private static void registerLocks(Intrinsics.Table table) {
        table.add("lock", (thread, arguments) -> Locks.lock(thread, arguments.present(0), JavaThread::run))
                .add("unlock", (thread, arguments) -> Locks.unlock(thread, arguments.present(0), JavaThread::run))
                .add(
                        "holds",
                        (thread, arguments) -> Locks.count(thread.held, thread.program.lockOf(arguments.present(0))))
                .add("tryLock", (thread, arguments) -> {
                    polled(thread, arguments);
                    Step step = Locks.tryLock(
                            thread,
                            arguments.present(0),
                            has -> has.run(true, arguments.result),
                            refused -> refused.run(false, arguments.result));
                    return step != null ? step : true;
                })
                .add(
                        "isLocked",
                        (thread, arguments) -> new Step.Read(
                                thread,
                                polled(thread, arguments),
                                Mode.VOLATILE,
                                owner -> thread.resumed().run(owner != null, arguments.result)))
                .add("waitSet", (thread, arguments) -> thread.program.waitSetOf(arguments.present(0)));
    }

    private static Location polled(JavaThread thread, Intrinsic.Arguments arguments) {
        Location lock = thread.program.lockOf(arguments.present(0));
        thread.program.polledLocks.add(lock);
        return lock;
    }

    private static void registerValues(Intrinsics.Table table) {
        table.add("size", (thread, arguments) -> arguments.object(0).size())
                .add("blank", (thread, arguments) -> {
                    HeapObject original = arguments.object(0);
                    return original.type.component == null
                            ? thread.make(original.type)
                            : thread.makeArray(original.type, original.size());
                })
                .add(
                        "get",
                        (thread, arguments) -> new Access("get", Mode.PLAIN, Mode.PLAIN)
                                .perform(thread, arguments.object(0).at(arguments.integer(1)), arguments))
                .add(
                        "set",
                        (thread, arguments) -> new Access("set", Mode.PLAIN, Mode.PLAIN)
                                .perform(thread, arguments.object(0).at(arguments.integer(1)), arguments))
                .add(
                        "text",
                        (thread, arguments) -> Values.text(arguments.get(0)).orElse(null))
                .add("list", (thread, arguments) -> new Token(OBJECT, List.of()))
                .add("with", (thread, arguments) -> {
                    List<@Nullable Object> items = new ArrayList<>(items(arguments));
                    items.add(arguments.get(1));
                    return new Token(OBJECT, items);
                })
                .add("join", (thread, arguments) -> {
                    Stream<String> texts = items(arguments).stream().map(String::valueOf);
                    return (arguments.integer(1) != 0 ? texts.sorted() : texts).collect(joining(", "));
                })
                .add("format", (thread, arguments) -> {
                    try {
                        return String.format(
                                Locale.ROOT, arguments.text(1), items(arguments).toArray());
                    } catch (IllegalArgumentException e) {
                        throw new Unsupported("the format " + arguments.text(1));
                    }
                });
    }

    private static List<?> items(Intrinsic.Arguments arguments) {
        return (List<?>) arguments.content(0);
    }
}
