package org.lemmata.checker.internal.jpf;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** JPF's {@code AtomicReferenceFieldUpdater.getAndSet} crashes on an object of a stored state. This copies it first. */
final class SwapListener implements InvocationHandler {
    private static final String SWAP = "java.util.concurrent.atomic.AtomicReferenceFieldUpdater.getAndSet";

    /** A native method's arguments start with JPF's environment and the receiver. */
    private static final int TARGET = 2;

    private final Reflection jpf;
    private final Class<?> executeNative;

    SwapListener(Reflection jpf) {
        this.jpf = jpf;
        this.executeNative = jpf.type("jvm.bytecode.EXECUTENATIVE");
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method event, Object[] arguments) {
        if (event.getName().equals("executeInstruction") && executeNative.isInstance(arguments[2])) {
            Object thread = arguments[1];
            Object method = jpf.method("vm.ThreadInfo", "getTopFrameMethodInfo").get(thread);
            if (SWAP.equals(jpf.method("vm.MethodInfo", "getBaseName").on(method))) {
                Object frame = jpf.method("vm.ThreadInfo", "getTopFrame").get(thread);
                Object[] passed = (Object[])
                        jpf.method("vm.NativeStackFrame", "getArguments").get(frame);
                jpf.method("vm.ThreadInfo", "getModifiableElementInfo", int.class)
                        .on(thread, passed[TARGET]);
            }
        }
        return null;
    }
}
