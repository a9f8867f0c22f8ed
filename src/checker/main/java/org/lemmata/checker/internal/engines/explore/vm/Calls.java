package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.text.Text;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Enters and leaves a thread's methods. Each operation returns the step that it comes to, or null to go on. */
record Calls(JavaThread thread) {
    private static final int DEEPEST = 1_000;

    @Nullable
    Step virtual(JavaMethod called) {
        Frame frame = thread.top();
        Object receiver = Values.notNull(frame.slots[frame.top - called.parameterSlots]);
        return enter(thread.program.classes.classOf(receiver).select(called));
    }

    @Nullable
    Step direct(JavaMethod called) {
        if (called.is(Opcodes.ACC_STATIC)) {
            thread.program.initialise(called.owner, thread);
        } else {
            Values.notNull(thread.top().slots[thread.top().top - called.parameterSlots]);
        }
        return enter(called);
    }

    private @Nullable Step enter(JavaMethod method) {
        Frame caller = thread.top();
        Body body = thread.program.bodyOf(method);
        caller.top -= method.parameterSlots;
        if (body instanceof Intrinsic intrinsic) {
            Object result = intrinsic.call(thread, arguments(method, caller));
            if (result instanceof Step step) {
                return step;
            }
            caller.push(Values.convert(result, method.result), method.result.getSize());
            return null;
        }
        if (caller.depth >= DEEPEST) {
            throw new Unsupported("calls that are nested more than " + Text.count(DEEPEST, "frame") + " deep");
        }
        Frame frame = new Frame((Code) body, caller);
        System.arraycopy(caller.slots, caller.top, frame.slots, 0, method.parameterSlots);
        thread.frame = frame;
        if (!frame.code.method.is(Opcodes.ACC_SYNCHRONIZED)) {
            return null;
        }
        frame.monitor = method.is(Opcodes.ACC_STATIC) ? method.owner : requireNonNull(frame.slots[0]);
        return Locks.lock(thread, frame.monitor, JavaThread::run);
    }

    private static Intrinsic.Arguments arguments(JavaMethod method, Frame caller) {
        @Nullable Object[] values = new Object[method.parameters.length];
        for (int i = 0, slot = caller.top; i < values.length; slot += method.parameters[i++].getSize()) {
            values[i] = caller.slots[slot];
        }
        return new Intrinsic.Arguments(values, method.parameters, method.result);
    }

    /** At a return instruction. */
    @Nullable
    Step leave() {
        Frame frame = thread.top();
        if (frame.monitor != null) {
            return unlock(Calls::leave);
        }
        if (frame.owner().declaresFinals && !thread.origin.sequential && frame.code.method.node.name.equals("<init>")) {
            Location freeze = Values.object(frame.slots[0]).freeze();
            return new Step.Write(
                    thread, freeze, Mode.OPAQUE, null, false, () -> goOn(thread.resumed(), Calls::returnToCaller));
        }
        return returnToCaller();
    }

    private @Nullable Step returnToCaller() {
        Frame frame = thread.top();
        Type type = frame.code.method.result;
        Object result = frame.pop(type.getSize());
        if (frame.caller == null) {
            return thread.sequel.after(thread, result, false);
        }
        thread.frame = frame.caller.copy();
        thread.top().push(result, type.getSize());
        return null;
    }

    @Nullable
    Step raise(HeapObject thrown) {
        for (Frame frame = thread.top(); !catches(frame, thrown); frame = thread.top()) {
            if (frame.monitor != null) {
                return unlock(calls -> calls.raise(thrown));
            }
            if (frame.caller == null) {
                return thread.sequel.after(thread, thrown, true);
            }
            thread.frame = frame.caller.copy();
        }
        return null;
    }

    private boolean catches(Frame frame, HeapObject thrown) {
        Code code = frame.code;
        for (TryCatchBlockNode block : code.method.node.tryCatchBlocks) {
            if (code.indexOf(block.start) < frame.pc
                    && frame.pc <= code.indexOf(block.end)
                    && (block.type == null || thrown.type.isSubtypeOf(block.type))) {
                frame.top = code.method.node.maxLocals;
                frame.push(thrown);
                frame.pc = code.indexOf(block.handler);
                return true;
            }
        }
        return false;
    }

    private @Nullable Step unlock(Function<Calls, @Nullable Step> then) {
        Object monitor = requireNonNull(thread.top().monitor);
        thread.top().monitor = null;
        Step step = Locks.unlock(thread, monitor, resumed -> goOn(resumed, then));
        return step != null ? step : then.apply(this);
    }

    private static Step goOn(JavaThread thread, Function<Calls, @Nullable Step> first) {
        Step step = first.apply(new Calls(thread));
        return step != null ? step : thread.run();
    }

    /** The last line of the checked code, and the method of the JDK that it called, if the thread is in one. */
    String whereTheJdkWasCalled() {
        List<Frame> inJdk =
                thread.frames().takeWhile(frame -> frame.owner().isJdk).toList();
        Frame entry = inJdk.isEmpty() ? null : inJdk.get(inJdk.size() - 1);
        if (entry == null || entry.caller == null) {
            return thread.site().toString();
        }
        boolean named = !StandIns.isStandIn(entry.owner().name);
        return (named ? "in " + entry.code.method + ", called at " : "") + entry.caller.site();
    }
}
