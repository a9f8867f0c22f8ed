package org.lemmata.checker.internal.base.instrument;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** What one call instruction leads to. That depends on the class of its receiver, whatever type the source gave it. */
public final class Callee {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String PRINTS = "toString|deepToString|valueOf|format|formatted|append|insert|print.*|join";
    private static final String LOOKS_INSIDE = "equals|deepEquals|hash|hashCode|deepHashCode";
    private static final String WRITES_FIRST =
            "java/util/(Arrays|Collections)#(fill|sort|setAll|swap|reverse|rotate|copy|addAll|replaceAll)";

    private final MethodInsnNode call;
    private final ClassLoader loader;
    private final Map<Class<?>, Effect> effects = new ConcurrentHashMap<>();
    private final boolean prints;
    private final boolean readsNested;
    private final List<Argument> used;
    private @Nullable Class<?> owner;

    /**
     * An operand that the method may look inside, and does not merely keep or hand on.
     *
     * @param typed whether it can call more than {@code Object}'s methods on it
     */
    public record Argument(int index, boolean written, boolean typed) {}

    public Callee(MethodInsnNode call, ClassLoader loader) {
        this.call = new MethodInsnNode(call.getOpcode(), call.owner, call.name, call.desc);
        this.loader = loader;
        this.prints = call.name.matches(PRINTS);
        Type[] parameters = Type.getArgumentTypes(call.desc);
        int first = hasReceiver(call) ? 1 : 0;
        this.readsNested = prints || call.name.matches(LOOKS_INSIDE);
        boolean all = readsNested || call.name.equals("arraycopy");
        this.used = IntStream.range(0, parameters.length)
                .filter(i -> parameters[i].getSort() >= Type.ARRAY)
                .filter(i -> all || !parameters[i].equals(OBJECT))
                .mapToObj(i -> new Argument(first + i, writes(call, i), !parameters[i].equals(OBJECT)))
                .toList();
    }

    /** A constructor's is not yet an object that can be passed on. */
    static boolean hasReceiver(MethodInsnNode call) {
        return call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
    }

    /** Stands for an instruction that does to operands of these types what a method of that name does. */
    static MethodInsnNode like(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/String", name, descriptor);
    }

    private static boolean writes(MethodInsnNode call, int parameter) {
        return call.name.matches("toArray|getChars|toChars|getBytes")
                || (parameter == 2 && call.name.equals("arraycopy"))
                || (parameter == 0 && (call.owner + "#" + call.name).matches(WRITES_FIRST));
    }

    /** Whether it may call {@code toString} on its operands. */
    public boolean prints() {
        return prints;
    }

    /** Whether it may also read the collections that its operands hold, at any depth. */
    public boolean readsNested() {
        return readsNested;
    }

    /** Whether it fills what it returns, which a function of the project's may have supplied. */
    public boolean fillsResult() {
        return call.name.equals("collect") || call.name.equals("toArray");
    }

    public List<Argument> used() {
        return used;
    }

    public Effect effect(@Nullable Object[] operands) {
        if (!hasReceiver(call)) {
            return effects.computeIfAbsent(owner(), this::resolve);
        }
        Object receiver = operands[0];
        if (receiver == null) {
            return Effect.NONE;
        }
        Class<?> type = call.getOpcode() == Opcodes.INVOKESPECIAL ? owner() : receiver.getClass();
        Effect effect = effects.computeIfAbsent(type, this::resolve);
        return effect == Effect.UNKNOWN ? ofObject(receiver) : effect;
    }

    /** Some methods are understood on only some objects of their class. */
    private Effect ofObject(Object receiver) {
        if (receiver instanceof Executable code && call.name.matches("invoke|newInstance")) {
            return InstrumentingLoader.defined(code.getDeclaringClass()) && hasBody(code)
                    ? Effect.PROJECT
                    : Effect.UNKNOWN;
        }
        boolean harmless = receiver instanceof Field field
                ? call.name.startsWith("get") && Modifier.isFinal(field.getModifiers())
                : Thread.currentThread().equals(receiver) && call.name.matches("interrupt|isInterrupted");
        return harmless ? Effect.NONE : Effect.UNKNOWN;
    }

    private Effect resolve(Class<?> type) {
        if (call.name.equals("<init>")
                || type.isArray()
                || type == String.class
                || VarHandle.class.isAssignableFrom(type)) {
            return InstrumentingLoader.defined(type) ? Effect.PROJECT : Jdk.effect(type, call.name);
        }
        return find(type, call).map(method -> resolve(type, method)).orElse(Effect.UNKNOWN);
    }

    private Effect resolve(Class<?> type, Method method) {
        Class<?> declaring = method.getDeclaringClass();
        if (InstrumentingLoader.defined(declaring)) {
            return hasBody(method) ? Effect.PROJECT : Effect.UNKNOWN;
        }
        Class<?> base = Jdk.base(type);
        boolean stateless = base == Object.class || declaring == Object.class || declaring == Enum.class;
        return Jdk.effect(stateless || !hasReceiver(call) ? declaring : base, call.name);
    }

    static boolean hasBody(Executable code) {
        return (code.getModifiers() & (Modifier.ABSTRACT | Modifier.NATIVE)) == 0;
    }

    /** The method that runs on an object of exactly this class. */
    static Optional<Method> find(Class<?> type, MethodInsnNode call) {
        return Stream.concat(
                        Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                                .flatMap(each -> Stream.of(each.getDeclaredMethods())),
                        Stream.of(type.getMethods()))
                .filter(method -> method.getName().equals(call.name)
                        && Type.getMethodDescriptor(method).equals(call.desc))
                .findFirst();
    }

    private Class<?> owner() {
        if (owner == null) {
            owner = InstrumentingLoader.named(call.owner, loader);
        }
        return owner;
    }
}
