package org.lemmata.checker.internal.engines.lincheck;

import java.util.HashMap;
import java.util.Map;
import org.jetbrains.lincheck.descriptors.MethodDescriptor;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.lemmata.checker.internal.engines.lincheck.StrategyEvents.Event;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call that Lincheck reports, and where it is made. */
record TrackedCall(Call call, StackTraceElement caller) {
    /** By code location and method. */
    private static final Map<Long, Call.Site> SITES = new HashMap<>();

    static TrackedCall of(Event event) {
        Call.Site site = SITES.computeIfAbsent(
                (long) event.number(1) << Integer.SIZE | event.number(2),
                key -> site(event.number(1), event.number(2)));
        Object receiver =
                site.name().equals("<init>") ? null : event.arguments().get(3);
        return new TrackedCall(new Call(site, receiver, event.list(4)), StrategyEvents.place(event.number(1)));
    }

    static MethodDescriptor method(int id) {
        return LincheckInstrumentation.INSTANCE.getContext().getMethodPool().get(id);
    }

    private static Call.Site site(int location, int id) {
        MethodDescriptor method = method(id);
        String name = method.getMethodName();
        String parameters = method.getArgumentTypes().toString();
        String descriptor = Method.getMethod(
                        "%s m(%s)".formatted(method.getReturnType(), parameters.substring(1, parameters.length() - 1)),
                        true)
                .getDescriptor();
        String owner = method.getClassName();
        boolean special = Code.around(StrategyEvents.place(location))
                .flatMap(code -> code.instructions(MethodInsnNode.class))
                .anyMatch(call -> call.getOpcode() == Opcodes.INVOKESPECIAL
                        && call.name.equals(name)
                        && call.desc.equals(descriptor)
                        && call.owner.replace('/', '.').equals(owner));
        return new Call.Site(owner, name, descriptor, !special);
    }
}
