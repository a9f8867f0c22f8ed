package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;

/** The ways of reaching a variable other than by an instruction: {@code VarHandle}, {@code Unsafe} and {@code Field}. */
final class Handles {
    static final String VAR_HANDLE = "java/lang/invoke/VarHandle";
    static final List<String> UNSAFES = List.of("jdk/internal/misc/Unsafe", "sun/misc/Unsafe");
    static final int BASE_OFFSET = 16;
    private static final int FIELD_SCALE = 8;
    private static final String FIELD = "java/lang/reflect/Field";
    private static final String LOOKUP = "java/lang/invoke/MethodHandles$Lookup";

    private Handles() {}

    static void register(Intrinsics.Table table) {
        table.in("java/lang/invoke/MethodHandles")
                .add("lookup publicLookup privateLookupIn", (thread, arguments) -> new Token(LOOKUP, ""))
                .add("arrayElementVarHandle", (thread, arguments) -> new Token(VAR_HANDLE, arguments.type(0)));
        table.in(LOOKUP)
                .add("in", (thread, arguments) -> arguments.get(0))
                .add("ensureInitialized", Handles::initialise)
                .add(
                        "findVarHandle findStaticVarHandle",
                        (thread, arguments) -> new Token(
                                VAR_HANDLE,
                                arguments
                                        .type(1)
                                        .field(arguments.text(2))
                                        .filter(field -> field.type().equals(arguments.type(3).type))
                                        .orElseThrow(() -> new Thrown(NoSuchFieldException.class, arguments.text(2)))))
                .add("unreflectVarHandle", (thread, arguments) -> new Token(VAR_HANDLE, arguments.content(1)));
        table.in("jdk/internal/invoke/MhUtil")
                .add(
                        "findVarHandle",
                        (thread, arguments) -> new Token(
                                VAR_HANDLE,
                                (arguments.count() == 4
                                                ? arguments.type(1)
                                                : thread.top().owner())
                                        .field(arguments.text(arguments.count() - 2))
                                        .orElseThrow()));
        table.in(VAR_HANDLE)
                .add("withInvokeExactBehavior withInvokeBehavior", (thread, arguments) -> arguments.get(0))
                .add("fullFence", fence(Mode.VOLATILE))
                .add("acquireFence", fence(Mode.ACQUIRE))
                .add("releaseFence", fence(Mode.RELEASE))
                .add("loadLoadFence", weaker("loadLoadFence", Mode.ACQUIRE))
                .add("storeStoreFence", weaker("storeStoreFence", Mode.RELEASE));
        table.in("java/lang/Class")
                .add(
                        "getDeclaredField",
                        (thread, arguments) -> reflect(arguments.type(0).declaredField(arguments.text(1)), arguments))
                .add(
                        "getField",
                        (thread, arguments) -> reflect(arguments.type(0).field(arguments.text(1)), arguments));
        table.in(FIELD)
                .add("setAccessible", Intrinsics.NOTHING)
                .add("getName", (thread, arguments) -> field(arguments, 0).name())
                .add("getModifiers", (thread, arguments) -> field(arguments, 0).access() & 0xffff)
                .add(
                        "getDeclaringClass",
                        (thread, arguments) -> field(arguments, 0).owner())
                .add(
                        "getType",
                        (thread, arguments) ->
                                thread.program.classes.of(field(arguments, 0).type()));
        UNSAFES.forEach(unsafe -> registerUnsafe(table.in(unsafe), unsafe));
    }

    private static void registerUnsafe(Intrinsics.Table table, String unsafe) {
        table.add("getUnsafe", (thread, arguments) -> new Token(unsafe, ""))
                .add(
                        "objectFieldOffset staticFieldOffset",
                        (thread, arguments) -> BASE_OFFSET
                                + FIELD_SCALE
                                        * (arguments.count() == 2
                                                        ? field(arguments, 1)
                                                        : arguments
                                                                .type(1)
                                                                .declaredField(arguments.text(2))
                                                                .orElseThrow(() -> new Unsupported(arguments
                                                                                .type(1)
                                                                                .javaName()
                                                                        + "." + arguments.text(2))))
                                                .slot())
                .add("staticFieldBase", (thread, arguments) -> thread.program.locate(field(arguments, 1), thread).owner)
                .add("arrayBaseOffset", (thread, arguments) -> BASE_OFFSET)
                .add("arrayIndexScale", (thread, arguments) -> scale(requireNonNull(arguments.type(1).component).type))
                .add("addressSize", (thread, arguments) -> 8)
                .add("pageSize", (thread, arguments) -> 4096)
                .add("isBigEndian", (thread, arguments) -> false)
                .add("ensureClassInitialized", Handles::initialise)
                .add("fullFence", fence(Mode.VOLATILE))
                .add("loadFence", fence(Mode.ACQUIRE))
                .add("storeFence", fence(Mode.RELEASE))
                .add("storeStoreFence", weaker("storeStoreFence", Mode.RELEASE));
    }

    /** The method, if it accesses a variable. */
    static Optional<Intrinsic> access(JavaMethod method) {
        String owner = method.owner.name;
        return Access.named(method.node.name).flatMap(access -> {
            if (owner.equals(VAR_HANDLE)) {
                return Optional.of(
                        (thread, arguments) -> perform(access, thread, locate(thread, arguments), arguments));
            } else if (owner.equals(FIELD)) {
                return Optional.of((thread, arguments) -> {
                    Mode mode = field(arguments, 0).mode();
                    return perform(new Access(access.verb(), mode, mode), thread, locate(thread, arguments), arguments);
                });
            }
            return UNSAFES.contains(owner) && method.parameters.length == 3 + access.operands()
                    ? Optional.of(
                            (thread, arguments) -> perform(access, thread, atOffset(arguments, access), arguments))
                    : Optional.empty();
        });
    }

    private static Step perform(Access access, JavaThread thread, Location location, Intrinsic.Arguments arguments) {
        // Others take the final fields of what was there before the threads for constants.
        if (location.isFinal()
                && access.operands() > 0
                && !((HeapObject) location.owner).origin.equals(thread.origin)) {
            throw new Unsupported("a write to the final field " + location.declaration());
        }
        return access.perform(thread, location, arguments);
    }

    private static Location locate(JavaThread thread, Intrinsic.Arguments arguments) {
        if (!(arguments.content(0) instanceof JavaField field)) {
            thread.program.classes.cast(arguments.get(1), (JavaClass) arguments.content(0));
            return arguments.object(1).element(arguments.integer(2));
        } else if (field.isStatic()) {
            return thread.program.locate(field, thread);
        }
        return Values.object(thread.program.classes.cast(arguments.get(1), field.owner()))
                .at(field.slot());
    }

    private static Location atOffset(Intrinsic.Arguments arguments, Access access) {
        Type type = access.operands() == 0 ? arguments.result : arguments.types[3];
        if (arguments.get(1) instanceof HeapObject object) {
            long offset = ((Number) arguments.present(2)).longValue() - BASE_OFFSET;
            int scale = object.type.component == null ? FIELD_SCALE : scale(object.type.component.type);
            if (offset >= 0 && offset % scale == 0 && offset / scale < object.size()) {
                Location location = object.at((int) (offset / scale));
                if (Values.isReference(type) ? Values.isReference(location.type) : type.equals(location.type)) {
                    return location;
                }
            }
        }
        throw new Unsupported("an access by Unsafe that is not to one whole field or element");
    }

    static int scale(Type element) {
        return switch (element.getSort()) {
            case Type.BOOLEAN, Type.BYTE -> 1;
            case Type.CHAR, Type.SHORT -> 2;
            default -> 4 * element.getSize();
        };
    }

    private static Intrinsic fence(Mode mode) {
        return (thread, arguments) ->
                new Step.Fence(thread, mode, () -> thread.resumed().run());
    }

    private static Intrinsic weaker(String name, Mode mode) {
        return (thread, arguments) -> {
            if (!thread.top().owner().isLock) {
                thread.cannotSee("what " + name + " allows that the " + mode + " fence does not");
            }
            return fence(mode).call(thread, arguments);
        };
    }

    private static Object initialise(JavaThread thread, Intrinsic.Arguments arguments) {
        thread.program.initialise(arguments.type(1), thread);
        return arguments.type(1);
    }

    private static Token reflect(Optional<JavaField> field, Intrinsic.Arguments arguments) {
        return new Token(FIELD, field.orElseThrow(() -> new Thrown(NoSuchFieldException.class, arguments.text(1))));
    }

    private static JavaField field(Intrinsic.Arguments arguments, int index) {
        return (JavaField) arguments.content(index);
    }
}
