package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The methods of the JDK that are not interpreted, because they are native or lean on a running JVM. */
final class Intrinsics {
    static final Intrinsic NOTHING = (thread, arguments) -> Values.zero(arguments.result);

    private static final int PROCESSORS = 2;
    private static final String PRINT_STREAM = "java/io/PrintStream";

    /** The classes whose initialisers do not run. Their static fields are known only as far as {@link #constant} goes. */
    private static final Pattern BUILT_IN = Pattern.compile(
            "java/lang/(Object|Class|System|(invoke|reflect|ref)/.*)|java/security/AccessController|java/io/PrintStream"
                    + "|java/util/concurrent/ForkJoinWorkerThread"
                    + "|(jdk/internal|sun)/(misc|reflect|invoke)/.*");

    private static final Table TABLE = new Table(new HashMap<>(), "");

    /** Intrinsics by the key of their method. */
    record Table(Map<String, Intrinsic> all, String owner) {
        Table in(String className) {
            return new Table(all, className);
        }

        /** @param names with spaces between */
        Table add(String names, Intrinsic intrinsic) {
            Pattern.compile(" ").splitAsStream(names).forEach(name -> all.put(owner + "." + name, intrinsic));
            return this;
        }
    }

    static {
        registerObjects();
        registerClasses();
        registerMachine();
        Handles.register(TABLE);
        PrimitiveCalls.register(TABLE);
    }

    private Intrinsics() {}

    static Optional<Intrinsic> of(JavaMethod method) {
        return Optional.ofNullable(TABLE.all.get(method.key()))
                .or(() -> Handles.access(method))
                .or(() -> RealCalls.of(method));
    }

    static boolean isBuiltIn(String className) {
        return RealCalls.realClass(className).isPresent()
                || BUILT_IN.matcher(className).matches();
    }

    /** The value of a static field of a class that is built in. */
    static Object constant(JavaField field, Classes classes) {
        String name = field.name();
        if (field.type().getInternalName().equals(PRINT_STREAM) || name.equals("theUnsafe")) {
            return new Token(field.type().getInternalName(), name);
        } else if (name.matches("ARRAY_\\w+_BASE_OFFSET")) {
            return Handles.BASE_OFFSET;
        } else if (name.matches("ARRAY_\\w+_INDEX_SCALE")) {
            return name.matches(".*(BOOLEAN|BYTE).*")
                    ? 1
                    : name.matches(".*(CHAR|SHORT).*") ? 2 : name.matches(".*(LONG|DOUBLE).*") ? 8 : 4;
        }
        Unsupported unknown = new Unsupported(field.owner().javaName() + "." + name);
        try {
            Object value = RealCalls.realClass(field.owner().name)
                    .orElseThrow(() -> unknown)
                    .getField(name)
                    .get(null);
            if (value instanceof Class<?> primitive) {
                return classes.of(Type.getType(primitive));
            } else if (Values.isReal(value)) {
                return value;
            }
        } catch (ReflectiveOperationException e) {
            unknown.addSuppressed(e);
        }
        throw unknown;
    }

    private static void registerObjects() {
        Intrinsic identity = (thread, arguments) -> {
            thread.cannotSee("identity hash codes");
            return arguments.get(0) instanceof HeapObject object
                    ? Objects.hash(object.serial, object.type.name) >>> 1
                    : 0;
        };
        TABLE.in("java/lang/Object")
                .add("<init>", NOTHING)
                .add("getClass", (thread, arguments) -> thread.program.classes.classOf(arguments.present(0)))
                .add("hashCode", identity);
        TABLE.in("java/lang/System").add("identityHashCode", identity);
        TABLE.in("java/lang/Throwable").add("printStackTrace", NOTHING).add("fillInStackTrace", (thread, arguments) -> {
            thread.threwAt = thread.site();
            return arguments.get(0);
        });
        TABLE.in("java/lang/NullPointerException").add("getExtendedNPEMessage", NOTHING);
        TABLE.in("java/lang/AssertionError")
                .add(
                        "<init>",
                        (thread, arguments) -> new Step.Failed(
                                thread,
                                "an assertion fails"
                                        + (arguments.count() > 1 && Values.isReal(arguments.get(1))
                                                ? ": " + arguments.boxed(1)
                                                : "")));
        TABLE.in("java/lang/reflect/Array")
                .add(
                        "newArray",
                        (thread, arguments) -> thread.makeArray(
                                thread.program.classes.arrayOf(arguments.type(0)), arguments.integer(1)))
                .add("getLength", (thread, arguments) -> arguments.object(0).size());
        TABLE.in("java/io/ObjectStreamField").add("<init>", NOTHING);
        // This says that all elements are left for the caller to compare.
        TABLE.in("jdk/internal/util/ArraysSupport")
                .add("vectorizedMismatch", (thread, arguments) -> ~arguments.integer(4));
    }

    private static void registerClasses() {
        Intrinsic constants = (thread, arguments) -> arguments
                .type(0)
                .declaredField("$VALUES")
                .map(values -> thread.program.locate(values, thread).initial)
                .orElseThrow(() ->
                        new Unsupported("the constants of " + arguments.type(0).javaName()));
        TABLE.in("java/util/EnumMap").add("getKeyUniverse", constants);
        TABLE.in("java/util/EnumSet").add("getUniverse", constants);
        TABLE.in("java/lang/Class")
                .add("getEnumConstantsShared", constants)
                .add("desiredAssertionStatus", (thread, arguments) -> !arguments.type(0).isJdk)
                .add(
                        "getName",
                        (thread, arguments) -> arguments.type(0).javaName().intern())
                .add("getSimpleName", (thread, arguments) -> arguments.type(0).simpleName())
                .add(
                        "getPackageName",
                        (thread, arguments) -> arguments.type(0).packageName().intern())
                .add("isArray", (thread, arguments) -> arguments.type(0).component != null)
                .add("isPrimitive", (thread, arguments) -> arguments.type(0).isPrimitive())
                .add("isInterface", (thread, arguments) -> arguments.type(0).is(Opcodes.ACC_INTERFACE))
                .add("getComponentType componentType", (thread, arguments) -> arguments.type(0).component)
                .add(
                        "getSuperclass",
                        (thread, arguments) ->
                                arguments.type(0).is(Opcodes.ACC_INTERFACE) ? null : arguments.type(0).superclass)
                .add(
                        "isInstance",
                        (thread, arguments) -> thread.program.classes.isInstance(arguments.get(1), arguments.type(0)))
                .add(
                        "isAssignableFrom",
                        (thread, arguments) -> arguments.type(1).isSubtypeOf(arguments.type(0)))
                .add("getClassLoader", forTheJdk("java.lang.Class.getClassLoader"))
                .add("forName", Intrinsics::forName)
                .add("getMethod getDeclaredMethod", (thread, arguments) -> {
                    // Libraries ask this to learn what the JDK has.
                    if (arguments
                            .type(0)
                            .lineage()
                            .flatMap(type -> type.node.methods.stream())
                            .noneMatch(method -> method.name.equals(arguments.text(1)))) {
                        throw new Thrown(NoSuchMethodException.class, arguments.text(1));
                    }
                    return new Token("java/lang/reflect/Method", "");
                });
        TABLE.in("jdk/internal/reflect/Reflection")
                .add(
                        "getCallerClass",
                        (thread, arguments) ->
                                requireNonNull(thread.top().caller).owner());
        TABLE.in("sun/reflect/misc/ReflectUtil").add("ensureMemberAccess", NOTHING);
    }

    private static Intrinsic forTheJdk(String name) {
        return (thread, arguments) -> {
            if (!thread.top().owner().isJdk) {
                throw new Unsupported(name);
            }
            return null;
        };
    }

    private static JavaClass forName(JavaThread thread, Intrinsic.Arguments arguments) {
        if (!(arguments.get(0) instanceof String name) || !thread.program.classes.exists(name.replace('.', '/'))) {
            throw new Thrown(ClassNotFoundException.class, String.valueOf(arguments.get(0)));
        }
        JavaClass type = thread.program.classes.named(name.replace('.', '/'));
        thread.program.initialise(type, thread);
        return type;
    }

    private static void registerMachine() {
        TABLE.in("java/lang/System")
                .add("getSecurityManager gc", NOTHING)
                .add("lineSeparator", (thread, arguments) -> "\n")
                .add(
                        "getProperty",
                        (thread, arguments) -> System.getProperty(
                                arguments.text(0), arguments.count() > 1 ? (String) arguments.get(1) : null))
                .add("nanoTime", (thread, arguments) -> clock(thread))
                .add("currentTimeMillis", (thread, arguments) -> clock(thread) / 1_000_000);
        Intrinsic random = (thread, arguments) -> (PrimitiveCalls.random(thread) >>> 11) * 0x1.0p-53;
        TABLE.in("java/lang/Math").add("random", random);
        TABLE.in("java/lang/StrictMath").add("random", random);
        TABLE.in("java/lang/Runtime").add("availableProcessors", (thread, arguments) -> {
            if (!thread.origin.trusted) {
                thread.program.assumptions.add(PROCESSORS + " processors");
            }
            return PROCESSORS;
        });
        TABLE.in(PRINT_STREAM).add("print println flush", NOTHING);
        TABLE.in("java/util/concurrent/atomic/AtomicLong").add("VMSupportsCS8", (thread, arguments) -> true);
        TABLE.in("jdk/internal/misc/CDS").add("initializeFromArchive getRandomSeedForDumping isUsingArchive", NOTHING);
    }

    /** It runs faster at each look, so that any time limit is soon reached. */
    private static long clock(JavaThread thread) {
        thread.cannotSee("the clock");
        thread.affect(null);
        return (1_000L << Math.min(2 * thread.clockReads, 40)) * ++thread.clockReads;
    }
}
