package org.lemmata.checker.internal.engines.lincheck;

import java.lang.reflect.Method;
import java.util.Objects;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.strategy.managed.ManagedThreadScheduler;
import org.jetbrains.kotlinx.lincheck.strategy.managed.ObjectTracker;
import org.jspecify.annotations.Nullable;

/** Lincheck's scheduler for one scenario, asked by reflection what it takes for private and where it is silent. */
final class Strategy {
    private static final Class<?> TYPE = Code.classNamed(StrategyEvents.STRATEGY);
    private static final Method OBJECTS = method(TYPE, "getObjectTracker");
    private static final Method SCENARIO = method(TYPE, "getScenario");
    private static final Method SCHEDULER = method(TYPE, "getThreadScheduler");
    private static final Method SILENT = method(TYPE, "inSilentSection", int.class);
    private static final Method INTERCEPTED =
            method(Code.classNamed("sun.nio.ch.lincheck.ResultInterceptor"), "isIntercepted");

    private final Object strategy;
    private final ObjectTracker objects;
    private final ManagedThreadScheduler scheduler;

    Strategy(Object strategy) {
        if (!strategy.getClass().getSimpleName().equals("ModelCheckingStrategy")) {
            throw new BlindSpot("the plan chooses Lincheck's experimental search");
        }
        this.strategy = strategy;
        objects = (ObjectTracker) ask(strategy, OBJECTS);
        scheduler = (ManagedThreadScheduler) ask(strategy, SCHEDULER);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean is(Object other) {
        return strategy == other;
    }

    ExecutionScenario scenario() {
        return (ExecutionScenario) ask(strategy, SCENARIO);
    }

    /** It has no switch points at the accesses of an object that it has not seen published. */
    boolean takesForLocal(Object object) {
        return !objects.shouldTrackObjectAccess(object);
    }

    /** In a silent method it reports accesses, but switches threads only when one blocks. */
    boolean isSilent() {
        return (Boolean) ask(strategy, SILENT, scheduler.getScheduledThreadId());
    }

    /** Whether it answers a call itself, as it does those for the time, random numbers and files. */
    static boolean makesUpResult(@Nullable Object interceptor) {
        return interceptor != null && (Boolean) ask(interceptor, INTERCEPTED);
    }

    private static Object ask(Object receiver, Method method, Object... arguments) {
        try {
            return Objects.requireNonNull(method.invoke(receiver, arguments));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            Method method = type.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
