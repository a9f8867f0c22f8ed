package org.lemmata.checker.internal.engines.jpf;

import java.util.IdentityHashMap;
import java.util.Set;

/** Reports a wait that is in no loop. Java lets it return for no reason, which JPF does not try. */
final class WakeUpListener implements Listener {
    private static final Set<String> WAITS = Set.of(
            "java.lang.Object.wait()V",
            "java.util.concurrent.locks.LockSupport.park()V",
            "java.util.concurrent.locks.LockSupport.park(Ljava/lang/Object;)V");

    private final IdentityHashMap<Object, Boolean> waits = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Boolean> looping = new IdentityHashMap<>();
    private boolean reported;

    @Override
    public void methodEntered(Mirror thread, Mirror method) {
        if (reported || !waits.computeIfAbsent(method.target(), key -> WAITS.contains(method.text("getFullName")))) {
            return;
        }
        Mirror caller = thread.get("getCallerStackFrame");
        if (caller.chain("getPrevious")
                .map(frame -> frame.get("getPC"))
                .anyMatch(call -> looping.computeIfAbsent(call.target(), key -> isInLoop(call)))) {
            return;
        }
        reported = true;
        Remark.GAP.print(
                "the " + method.text("getName") + " at " + caller.get("getPC").text("getFileLocation")
                        + " is in no loop, and may return for no reason, which JPF does not try");
    }

    private static boolean isInLoop(Mirror call) {
        int position = call.number("getPosition");
        return call.get("getMethodInfo").all("getInstructions").stream()
                .anyMatch(jump -> jump.number("getPosition") > position
                        && jump.text("getMnemonic").matches("(if|goto).*")
                        && jump.get("getTarget").number("getPosition") <= position);
    }
}
