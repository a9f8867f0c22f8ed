package org.lemmata.checker.internal.engines.jpf;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;

/** Passes on the history that a {@link RecordedRun} reports. A program's own output is not shown, so it cannot pass for one. */
final class HistoryListener implements Listener {
    private static final String REPORT = RecordedRun.class.getName() + ".report";

    private final IdentityHashMap<Object, Boolean> reports = new IdentityHashMap<>();
    private final Reflection.Call objectAt;

    HistoryListener(Reflection jpf) {
        objectAt = jpf.method("vm.ThreadInfo", "getElementInfo", int.class);
    }

    @Override
    public void methodEntered(Mirror thread, Mirror method) {
        if (reports.computeIfAbsent(
                method.target(), key -> method.text("getBaseName").equals(REPORT))) {
            Object text = objectAt.on(
                    thread.target(), thread.get("getCallerStackFrame").number("peek"));
            Remark.HISTORY.print(new Mirror(requireNonNull(text)).text("asString"));
        }
    }
}
