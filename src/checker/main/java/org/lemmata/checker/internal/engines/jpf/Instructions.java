package org.lemmata.checker.internal.engines.jpf;

import java.util.IdentityHashMap;
import java.util.regex.Pattern;

/**
 * Which of the instructions that JPF runs touch shared memory. An atomic call is known by the method that is entered, so
 * it makes no difference whether a subclass, an interface, a method reference or reflection leads there.
 */
final class Instructions {
    enum Kind {
        VOLATILE,
        /** The first of a method that makes one atomic access. */
        ATOMIC,
        /** The same, by reflection, so that other code may make plain accesses to that memory. */
        REFLECTED,
        FIELD,
        STATIC,
        ELEMENT,
        /** {@code System.arraycopy}, which JPF runs all at once. */
        COPY,
        /** {@code clone}, or a method of {@code String} that is given an array. JPF runs these all at once too. */
        BULK,
        OTHER
    }

    /** @param place the same from one search to the next */
    record Meaning(Kind kind, String place) {}

    private static final String ATOMICS = "java.util.concurrent.atomic.";
    private static final Pattern SINGLE = Pattern.compile(String.join(
            "|",
            ATOMICS
                    + "Atomic(?!Stamped|Markable)[\\w$]+\\.(?!<|length|newUpdater|checkIndex|.*([uU]pdate|ccumulate)).*",
            "java.lang.invoke.\\w*VarHandle\\.(get|set|compareAnd|weakCompareAnd).*",
            "(jdk.internal|sun).misc.Unsafe\\.(get(?!Unsafe)|put|compareAnd|weakCompareAnd).*",
            "java.lang.reflect.(Field|Array)\\.[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?"));

    private static final Pattern BULK =
            Pattern.compile("java.lang.Object.clone\\(.*|java.lang.String\\.[\\w<>]+\\([^)]*\\[.*");
    private static final Pattern INTERRUPTS = Pattern.compile("(interrupt|interrupted|isInterrupted)(\\(\\).)?");

    /** The runtime, whose own memory is no concern of the program's. */
    private static final Pattern PLUMBING =
            Pattern.compile("(java.lang.(?!\\w*StringBu)|java.n?io.|jdk.|sun.|gov.nasa.jpf.).*|.*\\.<clinit>");

    private static final Meaning NOTHING = new Meaning(Kind.OTHER, "");

    private final IdentityHashMap<Object, Meaning> meanings = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Boolean> single = new IdentityHashMap<>();
    private final Reflection jpf;

    Instructions(Reflection jpf) {
        this.jpf = jpf;
    }

    Meaning of(Mirror instruction) {
        Meaning meaning = meanings.get(instruction.target());
        if (meaning == null) {
            Kind kind = kind(instruction);
            meaning = kind == Kind.OTHER ? NOTHING : new Meaning(kind, place(instruction));
            meanings.put(instruction.target(), meaning);
        }
        return meaning;
    }

    /** Whether a method is one atomic access, whatever it calls. */
    boolean isSingle(Mirror method) {
        return single.computeIfAbsent(
                method.target(),
                key -> SINGLE.matcher(method.text("getBaseName")).matches());
    }

    private Kind kind(Mirror instruction) {
        Mirror method = instruction.get("getMethodInfo");
        String name = method.text("getBaseName");
        boolean first = instruction.target().equals(method.call("getFirstInsn"));
        if (isSingle(method)) {
            boolean reflected = name.startsWith("java.lang.reflect.") && method.is("isMJI");
            return !first ? Kind.OTHER : reflected ? Kind.REFLECTED : Kind.ATOMIC;
        } else if (first
                && method.is("isMJI")
                && BULK.matcher(method.text("getFullName")).matches()) {
            return Kind.BULK;
        } else if (first && name.equals("java.lang.System.arraycopy")) {
            return Kind.COPY;
        } else if (PLUMBING.matcher(name).matches() || (name.startsWith(ATOMICS) && name.endsWith("<init>"))) {
            return Kind.OTHER;
        } else if (is(instruction, "InvokeInstruction")) {
            // A thread's interrupt status is as a volatile field. A switch within the method would have JPF skip it.
            return INTERRUPTS.matcher(instruction.text("getInvokedMethodName")).matches() ? Kind.VOLATILE : Kind.OTHER;
        } else if (is(instruction, "FieldInstruction")) {
            Kind plain = is(instruction, "StaticFieldInstruction") ? Kind.STATIC : Kind.FIELD;
            return instruction
                    .find("getFieldInfo")
                    .map(field -> field.is("isVolatile") ? Kind.VOLATILE : field.is("isFinal") ? Kind.OTHER : plain)
                    .orElse(Kind.OTHER);
        }
        return is(instruction, "ArrayElementInstruction") ? Kind.ELEMENT : Kind.OTHER;
    }

    private boolean is(Mirror instruction, String type) {
        return jpf.type("vm.bytecode." + type).isInstance(instruction.target());
    }

    private static String place(Mirror instruction) {
        return instruction.get("getMethodInfo").text("getFullName") + instruction.number("getInstructionIndex");
    }
}
