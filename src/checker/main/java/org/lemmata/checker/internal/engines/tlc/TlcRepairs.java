package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tlc2.tool.TLCState;
import tlc2.tool.liveness.LiveException;
import tlc2.util.LongVec;

/** Faults of TLC 2.18, mended as its classes are loaded. The mended classes call the public methods here. */
public final class TlcRepairs {
    private static final String SELF = Type.getInternalName(TlcRepairs.class);
    private static final TlcClasses CLASSES = new TlcClasses();
    private static boolean installed;

    private TlcRepairs() {}

    public static void install() throws IOException, IllegalAccessException {
        new ValueRepairs(CLASSES).add();
        rewrite(LiveException.class, "LiveWorker", "printTrace", redirect("submit", "runNow"));
        rewrite(LongVec.class, "SetOfStates", "put", redirect("equals", "isSame"));
        changeIfThere(
                "tlc2/tool/impl/Tool",
                "getState(Ltlc2/tool/TLCState;Ltlc2/tool/TLCState;)",
                found -> redirect("equals", "isSame").accept(found.instructions));
        TemporalRepairs.addTo(CLASSES);
        CLASSES.defineAll();
        installed = true;
    }

    /** Adds a change that another version of TLC can do without. It is made by {@link #install}. */
    static void changeIfThere(String type, String method, Consumer<MethodNode> change) {
        CLASSES.add(type, new TlcClasses.Change(method, false, change));
    }

    /** Sends each call of a method to one of this class, which takes the receiver first, as an Object. */
    private static Consumer<InsnList> redirect(String method, String replacement) {
        return code -> code.forEach(instruction -> {
            if (instruction instanceof MethodInsnNode call && call.name.equals(method)) {
                call.desc = "(Ljava/lang/Object;" + call.desc.substring(1);
                call.owner = SELF;
                call.name = replacement;
                call.itf = false;
                call.setOpcode(Opcodes.INVOKESTATIC);
            }
        });
    }

    /**
     * While it checks liveness, TLC compares any two successors that fall in one bucket of a table. If one has a number where
     * the other has a record, that is an error, which comes and goes with its random choice of fingerprints. It does the
     * same as it seeks the last state of a counterexample among the successors of the one before.
     */
    public static boolean isSame(Object state, Object other) {
        return ((TLCState) state).fingerPrint() == ((TLCState) other).fingerPrint() && state.equals(other);
    }

    /**
     * TLC rebuilds the stem and the loop of a liveness counterexample in two threads that share one file, and then often
     * loses it to "Read past end of file". This rebuilds the stem first.
     */
    public static <T> Future<T> runNow(Object unusedExecutor, Callable<T> task) {
        FutureTask<T> future = new FutureTask<>(task);
        future.run();
        return future;
    }

    /**
     * Changes some methods of a class that has not been loaded yet, which is in the package of {@code neighbour}. Until
     * {@link #install} ends, changes are collected, so a class can have many. After that, it is defined at once.
     */
    public static void rewrite(Class<?> neighbour, String name, String method, Consumer<InsnList> change)
            throws IOException, IllegalAccessException {
        CLASSES.add(
                neighbour.getPackageName().replace('.', '/') + "/" + name,
                new TlcClasses.Change(method, true, found -> change.accept(found.instructions)));
        if (installed) {
            CLASSES.defineAll();
        }
    }
}
