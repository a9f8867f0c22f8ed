package org.lemmata.checker.internal.base.instrument;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** What instrumented classes call, each time with the number of a {@link Site}. */
public final class Hooks {
    private static final List<Site> SITES = new CopyOnWriteArrayList<>();

    private Hooks() {}

    static synchronized int register(Site site) {
        SITES.add(site);
        return SITES.size() - 1;
    }

    /** The holder of a static field is null. */
    public static void field(@Nullable Object holder, int number) {
        Site.Field site = (Site.Field) SITES.get(number);
        if (site.writes() && !site.isVolatile() && site.part() instanceof Field) {
            site.place().listener().staticWrite(site);
        }
        if (site.isVolatile() || site.place().role().isWatched()) {
            site.place().listener().field(site, holder == null ? site.name() : holder);
        }
    }

    public static void array(@Nullable Object array, int number) {
        Site.Field site = (Site.Field) SITES.get(number);
        if (array != null) {
            site.place().listener().array(site, array);
        }
    }

    /** In place of {@code monitorenter} or {@code monitorexit}. */
    public static void monitor(Object object, int number) {
        Site.Monitor site = (Site.Monitor) SITES.get(number);
        Synchroniser synchroniser = site.place().listener().synchroniser();
        LockRef lock = LockRef.monitorOf(requireNonNull(object));
        if (site.enters()) {
            synchroniser.acquire(site.place(), lock);
        } else {
            synchroniser.release(site.place(), lock);
        }
    }

    /** Links the instruction that stands in place of a {@link LockCall}. */
    public static CallSite link(Lookup caller, String name, MethodType type, MethodHandle real, int number)
            throws ReflectiveOperationException {
        MethodHandle perform = MethodHandles.lookup()
                .bind(
                        ((Site.Locking) SITES.get(number)).call(),
                        "perform",
                        MethodType.methodType(Object.class, MethodHandle.class, Object[].class));
        return new ConstantCallSite(perform.bindTo(real)
                .asCollector(Object[].class, type.parameterCount())
                .asType(type));
    }

    public static void element(@Nullable Object array, int index, int number) {
        Site.Element site = (Site.Element) SITES.get(number);
        if (array != null) {
            site.place().listener().element(site, array, index);
        }
    }

    /** The operands are the receiver, if there is one, and the arguments. Primitives other than ints are null. */
    public static void call(@Nullable Object[] operands, int number) {
        if (!isBetweenSteps()) {
            Site.Call site = (Site.Call) SITES.get(number);
            site.place().listener().call(site, operands);
        }
    }

    /** The result is null unless it is an object. */
    public static void returned(@Nullable Object result, @Nullable Object[] operands, int number) {
        if (!isBetweenSteps()) {
            Site.Call site = (Site.Call) SITES.get(number);
            site.place().listener().returned(site, operands, result);
        }
    }

    public static void born(Object object, int number) {
        Site.Place place = SITES.get(number).place();
        place.listener().born(place, object);
    }

    public static void opaque(int number) {
        Site.Place place = SITES.get(number).place();
        place.listener().opaque(place);
    }

    public static void falseAssert(int number) {
        Site.Place place = SITES.get(number).place();
        place.listener().falseAssert(place);
    }

    /** The change is 1 as a static initialiser starts, and -1 as it ends. */
    public static void initialising(int change) {
        if (Thread.currentThread() instanceof WatchedThread worker) {
            worker.initialisers += change;
        }
    }

    /** Most calls are the harness's, as it projects. This is the quick way out for those. */
    private static boolean isBetweenSteps() {
        return Thread.currentThread() instanceof WatchedThread worker && !worker.isOperating();
    }
}
