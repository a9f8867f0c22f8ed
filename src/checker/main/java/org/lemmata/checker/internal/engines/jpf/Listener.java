package org.lemmata.checker.internal.engines.jpf;

import java.lang.reflect.InvocationHandler;
import java.util.List;

/** Those events of JPF's {@code VMListener} and {@code SearchListener} that Lemmata needs. */
interface Listener {
    default void executeInstruction(Mirror thread, Mirror instruction) {}

    default void methodEntered(Mirror thread, Mirror method) {}

    default void exceptionThrown(Mirror thread, Mirror exception) {}

    default void classLoaded(Mirror type) {}

    default void threadStarted() {}

    /** A transition, which is what one thread does between two points at which JPF may switch, has ended. */
    default void stateAdvanced(Mirror search) {}

    default void stateBacktracked() {}

    default void searchFinished() {}

    static InvocationHandler handler(List<Listener> listeners) {
        return (proxy, event, given) -> {
            String name = event.getName();
            for (Listener listener : listeners) {
                switch (name) {
                    case "executeInstruction" ->
                        listener.executeInstruction(new Mirror(given[1]), new Mirror(given[2]));
                    case "methodEntered" -> listener.methodEntered(new Mirror(given[1]), new Mirror(given[2]));
                    case "exceptionThrown" -> listener.exceptionThrown(new Mirror(given[1]), new Mirror(given[2]));
                    case "classLoaded" -> listener.classLoaded(new Mirror(given[1]));
                    case "threadStarted" -> listener.threadStarted();
                    case "stateAdvanced" -> listener.stateAdvanced(new Mirror(given[0]));
                    case "stateBacktracked" -> listener.stateBacktracked();
                    case "searchFinished" -> listener.searchFinished();
                    default -> {
                        return null;
                    }
                }
            }
            return null;
        };
    }
}
