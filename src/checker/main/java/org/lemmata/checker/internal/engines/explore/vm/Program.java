package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;

/** The classes that have been loaded and initialised, and what their code has done that a search cannot vary. */
public final class Program {
    /** The parts of the JDK that are interpreted. The rest lean on a JVM that has been started properly. */
    private static final Pattern PLAIN_JAVA =
            Pattern.compile("java/(lang|math|time|util(/concurrent(/atomic|/locks)?|/function|/stream|/random)?)/[^/]+"
                    + "|jdk/internal/(util/[^/]+|access/SharedSecrets)|java/lang/reflect/(Array|Modifier)"
                    + "|sun/security/action/[^/]+");

    final Classes classes;
    final Initialisation initialisation = new Initialisation(this);
    final Generated generated = new Generated(this);
    final Relevance relevance = new Relevance(this, true);

    /** What has been met that cannot be seen, each with the first place. */
    final Map<String, String> unseen = new LinkedHashMap<>();

    final Set<String> assumptions = new LinkedHashSet<>();

    /** The locks that some thread has looked at without waiting for them. */
    final Set<Location> polledLocks = new HashSet<>();

    boolean unparks;

    private final IdentityHashMap<Object, Location> locks = new IdentityHashMap<>();
    private final List<HeapObject> threads = new ArrayList<>();
    private final Origin outset = new Origin(true, true);

    /** @param loader has the class files. No class is loaded from it */
    public Program(ClassLoader loader) {
        classes = new Classes(loader);
    }

    /** Whatever makes the runs so far a sample. */
    public List<String> unseen() {
        List<String> all = new ArrayList<>(unseen.values());
        initialisation.unseenTiming().filter(cause -> !all.contains(cause)).ifPresent(all::add);
        if (unparks && relevance.hasDismissedParks()) {
            all.add("whether a back-off that parks uses up an unpark");
        }
        return all;
    }

    /** What the code has been told of the machine. */
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public boolean isPolled(Location lock) {
        return polledLocks.contains(lock);
    }

    Location lockOf(Object monitor) {
        return monitor instanceof HeapObject object
                ? object.lock()
                : locks.computeIfAbsent(monitor, any -> Location.hidden(any, Location.Kind.LOCK));
    }

    HeapObject waitSetOf(Object monitor) {
        Location lock = lockOf(monitor);
        if (lock.waitSet == null) {
            lock.waitSet = given(StandIns.PACKAGE + "WaitSet");
        }
        return lock.waitSet;
    }

    /** An object that has always been there. */
    private HeapObject given(String className) {
        JavaClass type = classes.named(className);
        return new HeapObject(type, type.instanceFields, type.instanceFields.size(), outset, 0);
    }

    /** The {@code Thread} of that number. The one that makes the calls before and after the others has 0. */
    HeapObject thread(int number) {
        while (threads.size() <= number) {
            HeapObject thread = given("java/lang/Thread");
            thread.at(thread.type.field("tid").orElseThrow().slot()).initial = (long) threads.size();
            threads.add(thread);
        }
        return threads.get(number);
    }

    Body bodyOf(JavaMethod method) {
        if (method.body == null) {
            method.body = StandIns.replacement(method, classes)
                    .map(this::bodyOf)
                    .or(() -> Intrinsics.of(method))
                    .orElseGet(() -> code(method));
        }
        return method.body;
    }

    static Code code(JavaMethod method) {
        JavaClass owner = method.owner;
        boolean trusted = !owner.isJdk
                || owner.is(Opcodes.ACC_SYNTHETIC)
                || StandIns.isStandIn(owner.name)
                || PLAIN_JAVA.matcher(owner.name).matches()
                || owner.isSubtypeOf("java/lang/Throwable");
        if (!trusted || method.is(Opcodes.ACC_NATIVE | Opcodes.ACC_ABSTRACT)) {
            throw new Unsupported(method.toString());
        }
        return new Code(method);
    }

    Location locate(JavaField field, JavaThread user) {
        initialise(field.owner(), user);
        Location location = requireNonNull(field.owner().statics).at(field.slot());
        if (field.owner().isBuiltIn && !location.written) {
            location.initial = Values.convert(Intrinsics.constant(field, classes), field.type());
            location.written = true;
        }
        return location;
    }

    void initialise(JavaClass type, JavaThread user) {
        initialisation.initialise(type, user);
    }
}
