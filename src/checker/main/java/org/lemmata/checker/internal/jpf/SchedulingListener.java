package org.lemmata.checker.internal.jpf;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.jpf.Reflection.Call;
import org.lemmata.checker.internal.lockstep.Atomics;

/**
 * Lets JPF switch threads before each volatile or atomic access. As it comes, JPF does so only at fields that it has
 * seen two threads touch, and not within the atomic classes, and so finds no error in code that races through those.
 */
final class SchedulingListener implements InvocationHandler {
    private final IdentityHashMap<Object, Boolean> accesses = new IdentityHashMap<>();
    private final Reflection jpf;
    private final Call isFirstStep;
    private final Call reschedule;
    private final Call skipInstruction;

    SchedulingListener(Reflection jpf) {
        this.jpf = jpf;
        isFirstStep = jpf.method("vm.ThreadInfo", "isFirstStepInsn");
        reschedule = jpf.method("vm.ThreadInfo", "reschedule", String.class);
        skipInstruction = jpf.method("vm.ThreadInfo", "skipInstruction", jpf.type("vm.Instruction"));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method event, Object[] arguments) {
        if (event.getName().equals("executeInstruction")) {
            Object thread = arguments[1];
            Object instruction = arguments[2];
            // The transition ends here, and the thread's next one starts with this same instruction.
            if (accesses.computeIfAbsent(instruction, this::isAccess)
                    && !isFirstStep.test(thread)
                    && reschedule.test(thread, "access")) {
                skipInstruction.on(thread, instruction);
            }
        }
        return null;
    }

    private boolean isAccess(Object instruction) {
        if (jpf.type("vm.bytecode.FieldInstruction").isInstance(instruction)) {
            Object field =
                    jpf.method("vm.bytecode.FieldInstruction", "getFieldInfo").on(instruction);
            return field != null && jpf.method("vm.FieldInfo", "isVolatile").test(field) && !isPlumbing(instruction);
        }
        String call = "vm.bytecode.InvokeInstruction";
        return jpf.type(call).isInstance(instruction)
                && Atomics.isAccess(
                        String.valueOf(
                                jpf.method(call, "getInvokedMethodClassName").on(instruction)),
                        String.valueOf(jpf.method(call, "getInvokedMethodName").on(instruction)))
                && !isPlumbing(instruction);
    }

    /** The inside of an atomic call is one step, and that of the runtime is none. */
    private boolean isPlumbing(Object instruction) {
        Object method = jpf.method("vm.Instruction", "getMethodInfo").get(instruction);
        return String.valueOf(jpf.method("vm.MethodInfo", "getClassName").on(method))
                .matches("(java\\.util\\.concurrent\\.atomic|java\\.lang|jdk\\.internal)\\..*");
    }
}
