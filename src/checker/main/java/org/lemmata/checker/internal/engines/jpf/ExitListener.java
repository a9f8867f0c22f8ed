package org.lemmata.checker.internal.engines.jpf;

import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Judges how the program ends. JPF returns from {@code System.exit} as if nothing had happened, and ends a path without a
 * word when only daemon threads are left.
 */
final class ExitListener implements Listener {
    private static final String EXIT = "java.lang.System.exit";
    private static final Set<String> EXITS = Set.of(EXIT, "java.lang.Runtime.exit", "java.lang.Runtime.halt");

    private final IdentityHashMap<Object, Boolean> exits = new IdentityHashMap<>();
    private final Class<?> returns;

    /** Whether this transition has made an exit that is as good as a return from {@code main}. */
    private boolean exiting;

    private boolean someExit;
    private boolean someReturn;
    private boolean someDaemon;
    private boolean stopped;

    ExitListener(Reflection jpf) {
        returns = jpf.type("vm.bytecode.ReturnInstruction");
    }

    @Override
    public void methodEntered(Mirror thread, Mirror method) {
        if (stopped || !exits.computeIfAbsent(method.target(), key -> EXITS.contains(method.text("getBaseName")))) {
            return;
        }
        Mirror caller = thread.get("getCallerStackFrame");
        int status = caller.number("peek");
        String call = method.text("getBaseName").replace("java.lang.", "") + "(" + status + ") at "
                + caller.get("getPC").text("getFileLocation");
        if (status != 0) {
            stop(Remark.FAILURE, "the program calls " + call);
        } else if (!isAlone(thread)) {
            stop(Remark.DOUBT, "the program calls " + call + " while other threads run");
        } else if (!method.text("getBaseName").equals(EXIT) || !endsMain(caller)) {
            stop(Remark.DOUBT, "the program calls " + call + ", which JPF would return from; return from main instead");
        } else {
            exiting = true;
        }
    }

    private void stop(Remark remark, String why) {
        remark.print(why);
        stopped = true;
    }

    private static boolean isAlone(Mirror thread) {
        return thread.get("getVM").all("getLiveThreads").stream()
                        .filter(each -> each.is("isAlive"))
                        .count()
                == 1;
    }

    /** Below {@code main} is only the frame from which JPF calls it. */
    private boolean endsMain(Mirror frame) {
        return returns.isInstance(frame.get("getPC").call("getNext"))
                && frame.get("getMethodInfo").text("getName").equals("main")
                && frame.get("getPrevious").call("getPrevious") == null;
    }

    @Override
    public void stateAdvanced(Mirror search) {
        if (!stopped && search.is("isEndState") && !search.is("isErrorState")) {
            someExit |= exiting;
            someReturn |= !exiting;
            someDaemon |= search.get("getVM").all("getLiveThreads").stream().anyMatch(each -> each.is("isAlive"));
        }
        exiting = false;
        if (stopped) {
            search.call("terminate");
        }
    }

    @Override
    public void searchFinished() {
        if (someExit && someReturn) {
            Remark.GAP.print("the program calls System.exit(0) in only some interleavings");
        }
        if (someDaemon) {
            Remark.GAP.print("a daemon thread is cut off as the program ends; join it");
        }
    }
}
