package org.lemmata.checker.internal.base.instrument;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.AbstractQueuedLongSynchronizer;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.LockRef.Mode;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call that may be to a monitor, a lock or a condition of the JDK's. If it is, a {@link Synchroniser} does its work. */
public final class LockCall {
    private static final String OF_MONITORS = "wait\\((J|JI)?\\)V|notify(All)?\\(\\)V";
    private static final String OF_LOCKS =
            "lock|lockInterruptibly|tryLock|unlock|newCondition|isLocked|isHeldByCurrentThread|getHoldCount";
    private static final String OF_WAITERS = "hasWaiters|getWaitQueueLength";
    private static final String OF_CONDITIONS = "await(Uninterruptibly|Nanos|Until)?|signal(All)?";
    private static final List<Class<?>> UNDERSTOOD = List.of(
            ReentrantLock.class,
            ReentrantReadWriteLock.class,
            ReentrantReadWriteLock.ReadLock.class,
            ReentrantReadWriteLock.WriteLock.class,
            AbstractQueuedSynchronizer.ConditionObject.class,
            AbstractQueuedLongSynchronizer.ConditionObject.class);

    /** The lock behind each condition, and behind each half of a lock for readers and writers. */
    private static final Map<Object, LockRef> BEHIND = Collections.synchronizedMap(new WeakHashMap<>());

    private final MethodInsnNode call;
    private final Site.Call site;
    private final Place place;
    private final boolean isOfMonitor;
    private final Map<Class<?>, Boolean> understood = new ConcurrentHashMap<>();

    LockCall(MethodInsnNode call, Site.Call site) {
        this.call = new MethodInsnNode(call.getOpcode(), call.owner, call.name, call.desc);
        this.site = site;
        this.place = site.place();
        this.isOfMonitor = (call.name + call.desc).matches(OF_MONITORS);
    }

    /** @param owner the class that the instruction names */
    static boolean mayBe(MethodInsnNode call, Class<?> owner) {
        if (call.getOpcode() == Opcodes.INVOKESTATIC) {
            return (owner == Thread.class && call.name.equals("holdsLock"))
                    || (owner == LockSupport.class && call.name.matches("park|parkNanos|unpark"));
        }
        boolean dispatched = call.getOpcode() != Opcodes.INVOKESPECIAL;
        return (call.name + call.desc).matches(OF_MONITORS)
                || (dispatched && Lock.class.isAssignableFrom(owner) && call.name.matches(OF_LOCKS))
                || (dispatched && Condition.class.isAssignableFrom(owner) && call.name.matches(OF_CONDITIONS))
                || (dispatched && ReadWriteLock.class.isAssignableFrom(owner) && call.name.matches("(read|write)Lock"))
                || (dispatched && ReentrantLock.class.isAssignableFrom(owner) && call.name.matches(OF_WAITERS));
    }

    /** @param real the method itself */
    @Nullable
    Object perform(MethodHandle real, @Nullable Object[] operands) throws Throwable {
        if (!Callee.hasReceiver(call)) {
            return ofThread(operands.length == 0 ? null : operands[0]);
        }
        Object receiver = requireNonNull(operands[0]);
        if (isOfMonitor) {
            return ofCondition(LockRef.monitorOf(receiver), receiver, operands);
        }
        boolean isJdks = understood.computeIfAbsent(receiver.getClass(), this::runsJdksMethod);
        if (isJdks && receiver instanceof ReentrantReadWriteLock) {
            Object half = real.invokeWithArguments(operands);
            LockRef pair = BEHIND.computeIfAbsent(receiver, unused -> new LockRef(new Object(), Mode.EXCLUSIVE));
            BEHIND.put(half, call.name.equals("readLock") ? new LockRef(pair.identity(), Mode.SHARED) : pair);
            return half;
        }
        LockRef lock = receiver instanceof ReentrantLock ? new LockRef(receiver, Mode.EXCLUSIVE) : BEHIND.get(receiver);
        if (!isJdks || lock == null) {
            place.listener().call(site, operands);
            return real.invokeWithArguments(operands);
        }
        if (call.name.matches(OF_WAITERS)) {
            return ofCondition(lock, requireNonNull(operands[1]), operands);
        }
        if (call.name.equals("newCondition")) {
            Object condition = real.invokeWithArguments(operands);
            BEHIND.put(condition, lock);
            return condition;
        }
        return receiver instanceof Lock ? ofLock(lock, operands.length > 1) : ofCondition(lock, receiver, operands);
    }

    private boolean runsJdksMethod(Class<?> type) {
        Optional<Class<?>> declaring = Callee.find(type, call).map(Method::getDeclaringClass);
        return declaring.filter(UNDERSTOOD::contains).isPresent();
    }

    private @Nullable Object ofThread(@Nullable Object argument) {
        switch (call.name) {
            case "holdsLock" -> {
                return synchroniser().holds(LockRef.monitorOf(requireNonNull(argument))) > 0;
            }
            case "unpark" -> {
                if (argument instanceof Thread thread) {
                    synchroniser().unpark(place, thread);
                }
            }
            case "parkNanos" -> synchroniser().parkBriefly();
            default -> {
                if (!Thread.currentThread().isInterrupted()) {
                    synchroniser().park(place);
                }
            }
        }
        return null;
    }

    /** A {@code tryLock} that waits and then succeeds is like one that is made later. */
    private @Nullable Object ofLock(LockRef lock, boolean timed) throws InterruptedException {
        if (timed || call.name.equals("lockInterruptibly")) {
            throwIfInterrupted();
        }
        return switch (call.name) {
            case "tryLock" -> synchroniser().tryAcquire(place, lock);
            case "isLocked" -> synchroniser().isLocked(place, lock);
            case "isHeldByCurrentThread" -> synchroniser().holds(lock) > 0;
            case "getHoldCount" -> synchroniser().holds(lock);
            case "unlock" -> {
                synchroniser().release(place, lock);
                yield null;
            }
            default -> {
                synchroniser().acquire(place, lock);
                yield null;
            }
        };
    }

    /** A wait with a time limit returns as one does that was signalled at once. */
    private @Nullable Object ofCondition(LockRef lock, Object condition, @Nullable Object[] operands)
            throws InterruptedException {
        if (synchroniser().holds(lock) == 0) {
            throw new IllegalMonitorStateException("The thread does not hold the lock");
        }
        if (call.name.matches(OF_WAITERS)) {
            int waiters = synchroniser().waiters(lock, condition);
            return call.name.equals("hasWaiters") ? (Object) (waiters > 0) : (Object) waiters;
        }
        if (!call.name.contains("wait")) {
            synchroniser().signal(place, lock, condition, call.name.endsWith("All"));
            return null;
        }
        if (!call.name.equals("awaitUninterruptibly")) {
            throwIfInterrupted();
        }
        synchroniser().await(place, lock, condition, operands.length > 1);
        return call.name.equals("awaitNanos") ? operands[1] : true;
    }

    private static void throwIfInterrupted() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    private Synchroniser synchroniser() {
        return place.listener().synchroniser();
    }
}
