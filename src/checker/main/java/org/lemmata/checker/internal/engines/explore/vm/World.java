package org.lemmata.checker.internal.engines.explore.vm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.scenario.Call;
import org.objectweb.asm.Type;

/** An object, and all of memory, after some calls that one thread has made. It never changes. */
public final class World {
    private final JavaThread main;
    private final Map<Location, @Nullable Object> written;
    private final @Nullable Object subject;

    /** What came of a call that a thread made alone. */
    public sealed interface Attempt {}

    public record Returned(String result, World next) implements Attempt {}

    /** It would wait for ever. */
    public record Waits() implements Attempt {}

    /** An assertion has failed, or an error was thrown. */
    public record Fails(String message) implements Attempt {}

    private World(JavaThread main, Map<Location, @Nullable Object> written, @Nullable Object subject) {
        this.main = main;
        this.written = written;
        this.subject = subject;
    }

    /**
     * Calls a constructor or a static method.
     *
     * @throws Unsupported if the interpreter cannot follow it
     */
    public static Attempt create(Program program, Call creation) {
        JavaThread main = new JavaThread(program, program.thread(0), new Origin(true, false));
        Attempt attempt = new World(main, Map.of(), null).call(creation);
        program.initialisation.mayRace = true;
        return attempt;
    }

    /** Throws {@link Unsupported} if the interpreter cannot follow the call. */
    public Attempt call(Call call) {
        return call(call, false);
    }

    /** The same, but a call that goes on and on is taken to wait. That makes a pass a sample. */
    public Attempt callUnlessEndless(Call call) {
        return call(call, true);
    }

    private Attempt call(Call call, boolean mayBeEndless) {
        Map<Location, @Nullable Object> after = new HashMap<>(written);
        Step last = runAlone(start(main.as(new Origin(true, false)), call, Step.Done::new), after, read -> {});
        if (last instanceof Step.Stopped stopped) {
            if (!(mayBeEndless && stopped.endless())) {
                throw new Unsupported(stopped.reason());
            }
            main.program.unseen.putIfAbsent("endless", "the end, in the specification, of " + stopped.reason());
            return new Waits();
        } else if (last instanceof Step.Failed failed) {
            return new Fails(failed.message() + " (" + failed.thread().site() + ")");
        } else if (!(last instanceof Step.Done done)) {
            return new Waits();
        } else if (subject != null) {
            return new Returned(text(done.value(), done.threw()), new World(done.thread(), after, subject));
        } else {
            return done.threw() || done.value() == null
                    ? new Fails("it " + (done.threw() ? "" : "returns ") + text(done.value(), done.threw()))
                    : new Returned("", new World(done.thread(), after, done.value()));
        }
    }

    public @Nullable Object valueOf(Location location) {
        return written.getOrDefault(location, location.initial);
    }

    public boolean isSubject(Object object) {
        return object.equals(subject);
    }

    /**
     * The first step of a thread that makes some calls.
     *
     * @param number from 1, or 0 for the thread that has made the calls so far
     * @param first the number of its first call in the scenario
     */
    public Step thread(int number, List<Call> calls, int first) {
        Origin origin = new Origin(false, false);
        JavaThread thread =
                number == 0 ? main.as(origin) : new JavaThread(main.program, main.program.thread(number), origin);
        return proceed(thread, calls.stream().map(this::prepare).toList(), first);
    }

    private Step proceed(JavaThread thread, List<Frame> calls, int number) {
        if (calls.isEmpty()) {
            return new Step.Done(thread, null, false);
        }
        JavaThread.Sequel sequel = (ended, value, threw) -> new Step.End(
                ended,
                number,
                text(value, threw),
                threw && Objects.equals(value, ended.fault),
                () -> proceed(ended, calls.subList(1, calls.size()), number + 1));
        return new Step.Begin(thread, number, () -> start(thread.resumed(), calls.get(0), sequel));
    }

    private Step start(JavaThread thread, Call call, JavaThread.Sequel sequel) {
        return start(thread, prepare(call), sequel);
    }

    private static Step start(JavaThread thread, Frame call, JavaThread.Sequel sequel) {
        thread.frame = call.copy();
        thread.steps = 0;
        thread.effects = new JavaThread.Effects(null, null);
        thread.threwAt = null;
        thread.sequel = (ended, value, threw) ->
                threw && value instanceof HeapObject thrown && thrown.type.isSubtypeOf("java/lang/Error")
                        ? new Step.Failed(ended, "a call " + text(value, true))
                        : sequel.after(ended, value, threw);
        return thread.run();
    }

    private Frame prepare(Call call) {
        Frame frame = new Frame(main.program.generated.caller(call.code()), null);
        frame.top = 0;
        frame.push(subject);
        for (int i = 0; i < call.arguments().size(); i++) {
            Type type = frame.code.method.parameters[i + 1];
            frame.push(Values.convert(argument(call.arguments().get(i)), type), type.getSize());
        }
        frame.top = frame.code.method.node.maxLocals;
        return frame;
    }

    private @Nullable Object argument(Object given) {
        Program program = main.program;
        JavaThread maker = main.as(new Origin(true, false));
        if (given instanceof Enum<?> constant) {
            JavaClass type = program.classes.of(Type.getType(constant.getDeclaringClass()));
            return program.locate(type.field(constant.name()).orElseThrow(), maker).initial;
        } else if (given instanceof List<?> items) {
            JavaClass type = program.classes.named("java/util/Arrays$ArrayList");
            HeapObject list = maker.make(type);
            HeapObject array = maker.makeArray(program.classes.named("[Ljava/lang/Object;"), items.size());
            for (int i = 0; i < items.size(); i++) {
                array.at(i).initial = argument(items.get(i));
            }
            list.at(type.field("a").orElseThrow().slot()).initial = array;
            return list;
        }
        return Code.constant(given);
    }

    private static String text(@Nullable Object value, boolean threw) {
        return threw ? "throws " + Values.object(value).typeName() : String.valueOf(value);
    }

    /** Takes a thread as far as it goes with no other beside it. Nothing unusual happens to it. */
    static Step runAlone(Step first, Map<Location, @Nullable Object> written, Consumer<Location> reads) {
        Step step = first;
        while (true) {
            if (step instanceof Step.Read read) {
                if (!Accesses.isOwn(read.thread(), read.location())) {
                    reads.accept(read.location());
                }
                step = read.next().apply(written.getOrDefault(read.location(), read.location().initial));
            } else if (step instanceof Step.Write write) {
                if (Accesses.isOwn(write.thread(), write.location())) {
                    write.location().initial = write.value();
                } else {
                    written.put(write.location(), write.value());
                }
                step = write.next().get();
            } else if (step instanceof Step.Fence fence) {
                step = fence.next().get();
            } else if (step instanceof Step.Choice choice) {
                step = choice.next().apply(false);
            } else {
                return step;
            }
        }
    }
}
