package org.lemmata.checker.internal.engines.jpf;

/** JPF's {@code AtomicReferenceFieldUpdater.getAndSet} crashes on an object of a stored state. This copies it first. */
final class SwapListener implements Listener {
    private static final String SWAP = "java.util.concurrent.atomic.AtomicReferenceFieldUpdater.getAndSet";

    /** A native method's arguments start with JPF's environment and the receiver. */
    private static final int TARGET = 2;

    private final Reflection.Call copy;
    private final Class<?> executeNative;

    SwapListener(Reflection jpf) {
        this.copy = jpf.method("vm.ThreadInfo", "getModifiableElementInfo", int.class);
        this.executeNative = jpf.type("jvm.bytecode.EXECUTENATIVE");
    }

    @Override
    public void executeInstruction(Mirror thread, Mirror instruction) {
        if (executeNative.isInstance(instruction.target())
                && thread.get("getTopFrameMethodInfo").text("getBaseName").equals(SWAP)) {
            Object[] passed =
                    (Object[]) thread.get("getTopFrame").get("getArguments").target();
            copy.on(thread.target(), passed[TARGET]);
        }
    }
}
