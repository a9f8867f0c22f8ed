package org.lemmata.checker.internal.engines.lincheck;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Notices the threads that a check's code makes. Lincheck does not schedule those of a constructor or a class initialiser,
 * and drops the exceptions of the others. A new thread inherits this variable, wherever it is made.
 */
final class StartedThreads extends InheritableThreadLocal<Class<?>> {
    /** The class of the threads that run a scenario. It has no class file to read, and overrides nothing. */
    static final String TEST_THREAD = "sun.nio.ch.lincheck.TestThread";

    private static final Set<String> LINCHECKS_OWN =
            Set.of(TEST_THREAD, StrategyEvents.STRATEGY.replace('/', '.') + "Kt");

    /** Kept from check to check, since a thread that a class starts once serves every later check of it. */
    private final Set<Class<?>> subjects = ConcurrentHashMap.newKeySet();

    boolean wereMadeFor(Class<?> subject) {
        return subjects.contains(subject);
    }

    @Override
    protected Class<?> childValue(Class<?> subject) {
        if (StackWalker.getInstance()
                .walk(frames -> frames.noneMatch(frame -> LINCHECKS_OWN.contains(frame.getClassName())))) {
            subjects.add(subject);
        }
        return subject;
    }
}
