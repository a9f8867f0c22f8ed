package org.lemmata.checker.internal.engines.lincheck;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.runner.ExecutionPart;
import org.jetbrains.kotlinx.lincheck.strategy.BlockingReason;
import org.jetbrains.lincheck.descriptors.FieldDescriptor;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.util.AtomicMethodsKt;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.lincheck.StrategyEvents.Event;

/** Follows one run of a scenario, and throws a {@link BlindSpot} at the first thing that can hide a behaviour. */
final class RunAudit {
    private static final String WAITS = "a thread waits, and Lincheck tries no spurious wake-up and no real time-out";

    private final Strategy strategy;
    private final Repeatability repeatability;
    private final OperationClocks clocks;
    private final Conflicts conflicts;
    private final CallRules rules;
    private final Map<Thread, Loops> loops = new HashMap<>();
    private final List<@Nullable Object> operands = new ArrayList<>();
    private boolean parallel;

    RunAudit(Strategy strategy, Repeatability repeatability) {
        this.strategy = strategy;
        this.repeatability = repeatability;
        clocks = new OperationClocks(strategy.scenario().getNThreads());
        conflicts = new Conflicts(strategy::takesForLocal);
        rules = new CallRules(conflicts, () -> loops().wrote());
        repeatability.startRun();
    }

    ExecutionResult withExactClocks(ExecutionResult results) {
        return clocks.applyTo(results);
    }

    /** What Lincheck does otherwise than Java matters in any part of a scenario. Switch points matter only in the parallel one. */
    void on(Event event) {
        switch (event.name()) {
            case "beforePart" -> parallel = event.object(0) == ExecutionPart.PARALLEL;
            case "beforeWait" -> throw new BlindSpot(WAITS);
            case "notify" ->
                throw new BlindSpot("Lincheck takes notify for notifyAll, and lets any thread call either");
            case "beforePark" -> {
                if (!JdkLocks.isBlocker(LockSupport.getBlocker(Thread.currentThread()))) {
                    throw new BlindSpot("a thread parks, and Lincheck wakes it at once, whether or not it is unparked");
                }
            }
            case "onMethodCall" -> called(event);
            default -> {
                if (parallel) {
                    inParallel(event);
                }
            }
        }
    }

    private void inParallel(Event event) {
        switch (event.name()) {
            case "newSwitchPoint" -> {
                repeatability.passed(event.number(0), event.number(1));
                clocks.passedSwitchPoint(event.number(0));
            }
            case "onActorFinish" -> clocks.finished(event.number(0));
            case "beforeReadField" -> field(event.arguments().get(2), event.number(3), false);
            case "beforeWriteField" -> field(event.arguments().get(2), event.number(4), true);
            case "beforeReadArrayElement" -> access(event.arguments().get(2), false);
            case "beforeWriteArrayElement" -> access(event.arguments().get(2), true);
            case "onMethodCallReturn" -> returned(event);
            case "afterLocalRead" -> untracked(event);
            case "blockThread" -> {
                if (event.object(1) instanceof BlockingReason.LiveLocked) {
                    loops().gaveWay();
                }
            }
            case "onLoopIteration", "onIrreducibleLoopIteration" -> loops().round(event.number(1), true);
            case "onAwaitLoopPath" -> loops().round(event.number(1), false);
            default -> throw new IllegalArgumentException(event.name());
        }
    }

    private Loops loops() {
        return loops.computeIfAbsent(Thread.currentThread(), thread -> new Loops());
    }

    private void field(@Nullable Object object, int id, boolean write) {
        FieldDescriptor field =
                LincheckInstrumentation.INSTANCE.getContext().getFieldPool().get(id);
        if (field.isStatic()) {
            LincheckAgent.use(Code.classNamed(field.getClassName()));
        }
        // A plain Object has no fields: it stands for one whose superclass's constructor has yet to run.
        if (object != null && object.getClass() == Object.class) {
            return;
        }
        if (object != null && write && field.isFinal()) {
            conflicts.hidden(object, true, "the write of the final field " + field.getFieldName());
        } else {
            access(object, write);
        }
    }

    private void access(@Nullable Object object, boolean write) {
        if (write) {
            loops().wrote();
        }
        if (object != null) {
            conflicts.seen(object, write);
        }
    }

    private void untracked(Event event) {
        if (event.number(2) == UntrackedCalls.END) {
            UntrackedCalls.check(event.number(1), operands, rules);
            operands.clear();
        } else {
            operands.add(event.arguments().get(3));
        }
    }

    private void called(Event event) {
        TrackedCall tracked = TrackedCall.of(event);
        Call call = tracked.call();
        if (Strategy.makesUpResult(event.arguments().get(5))) {
            throw new BlindSpot("Lincheck makes up the result of " + call.site());
        }
        if (call.receiver() instanceof Condition && call.site().name().startsWith("await")) {
            throw new BlindSpot(WAITS);
        }
        // Lincheck instruments a part of the JDK's method handles. Whatever started one was judged as it did so.
        if (!parallel || tracked.caller().getClassName().startsWith("java/lang/invoke/")) {
            return;
        }
        boolean inJdkLock = JdkLocks.contains(tracked.caller());
        if (isAtomic(call.receiver(), call.site().name())) {
            atomic(tracked);
        } else if (!event.analysed()) {
            if (!isPrintingOfValues(call)) {
                throw new BlindSpot("Lincheck is told not to look inside " + call.site());
            }
        } else if (strategy.isSilent() && !inJdkLock && !isJdkCondition(call.receiver())) {
            throw BlindSpot.inside(call.site());
        } else if (!(inJdkLock && JdkLocks.keepsItsBooksWith(call))) {
            rules.check(call);
        }
    }

    private static boolean isJdkCondition(@Nullable Object receiver) {
        return receiver instanceof Condition
                && JdkLocks.contains(receiver.getClass().getName());
    }

    /** Lincheck skips calls of {@code System.out} and {@code System.err}, and the {@code toString} of a value. */
    private static boolean isPrintingOfValues(Call call) {
        Object receiver = call.receiver();
        boolean prints = receiver != null
                && (CallRules.isValue(receiver)
                        || (receiver instanceof PrintStream
                                && List.of(System.out, System.err).contains(receiver)));
        return prints && call.arguments().stream().allMatch(CallRules::isValue);
    }

    /** Whether Lincheck puts a switch point before the call and runs it as one step. It goes by the method's name alone. */
    private static boolean isAtomic(@Nullable Object receiver, String name) {
        return AtomicMethodsKt.getAtomicMethodDescriptor(receiver, name) != null;
    }

    private void atomic(TrackedCall tracked) {
        Call call = tracked.call();
        Call.Site site = call.site();
        Object receiver = Objects.requireNonNull(call.receiver());
        if (!Code.isInJdk(receiver.getClass())
                && Code.find(receiver.getClass(), site.name(), site.descriptor())
                        .filter(code -> Code.isInJdk(code.type()))
                        .isEmpty()) {
            throw new BlindSpot(
                    "Lincheck takes " + site + " for an atomic class's own method, and runs it as one step");
        }
        if (site.name().startsWith("weak")
                && !Code.isInJdk(Code.classNamed(tracked.caller().getClassName()))) {
            throw new BlindSpot("Lincheck never lets " + site + " fail spuriously");
        }
        // A VarHandle, a field updater or Unsafe is given the object; the other atomic classes are it.
        boolean holdsValue = AtomicMethodsKt.isAtomic(receiver) || AtomicMethodsKt.isAtomicArray(receiver);
        Object object = holdsValue || call.arguments().isEmpty()
                ? receiver
                : call.arguments().get(0);
        if (object != null && !CallRules.isValue(object)) {
            conflicts.seen(object, !isRead(site.name()));
        }
    }

    private void returned(Event event) {
        String name = TrackedCall.method(event.number(1)).getMethodName();
        if (isAtomic(event.arguments().get(2), name) && !isRead(name)) {
            Object result = event.arguments().get(4);
            List<@Nullable Object> arguments = event.list(3);
            boolean failed = !name.startsWith("getAnd") && Boolean.FALSE.equals(result);
            boolean rewrote = name.startsWith("getAndSet")
                    && CallRules.isValue(result)
                    && Objects.equals(result, arguments.get(arguments.size() - 1));
            if (!failed && !rewrote) {
                loops().wrote();
            }
        }
    }

    private static boolean isRead(String atomicMethod) {
        return atomicMethod.startsWith("get") && !atomicMethod.startsWith("getAnd");
    }
}
