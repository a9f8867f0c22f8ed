package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** An operator that is compiled once and called, with a frame of its own. Its arguments are in the slots from 1 on. */
final class Operator {
    final Layout layout;

    /** Set once it is compiled, which may be after its own calls are. */
    Expr body = (frame, run) -> {
        throw new IllegalStateException("An operator is called before it is compiled");
    };

    Operator(Layout layout) {
        this.layout = layout;
    }

    /** An argument that is evaluated when it is first needed. */
    @SuppressWarnings("ArrayRecordComponent") // Thunks are never compared.
    record Thunk(Expr code, Object[] frame) {}

    static Val argument(Object[] frame, int slot, Evaluation run) {
        if (frame[slot] instanceof Val value) {
            return value;
        }
        Thunk thunk = (Thunk) frame[slot];
        Val value = thunk.code().eval(thunk.frame(), run);
        frame[slot] = value;
        return value;
    }

    /** @param hops the way to the frame in which it was defined, if it is local */
    Expr call(Expr[] arguments, int hops) {
        return new Call(arguments, hops);
    }

    /**
     * TLC evaluates an argument only if it is needed. To evaluate it at once gives the same value and lets results be
     * remembered, so a call does that until one of its arguments has no value. From then on it waits as TLC does.
     */
    private final class Call implements Expr {
        private final Expr[] arguments;
        private final int hops;

        /** Threads may race on this, since either way is right. */
        private boolean lazy;

        Call(Expr[] arguments, int hops) {
            this.arguments = arguments;
            this.hops = hops;
        }

        @Override
        public Val eval(Object[] frame, Evaluation run) {
            Object[] own = layout.newFrame();
            if (!layout.isOutermost()) {
                own[0] = Layout.up(frame, hops);
            }
            if (lazy || !evaluate(own, frame, run)) {
                for (int i = 0; i < arguments.length; i++) {
                    own[i + 1] = new Thunk(arguments[i], frame);
                }
            }
            return body.eval(own, run);
        }

        private boolean evaluate(Object[] own, Object[] frame, Evaluation run) {
            try {
                for (int i = 0; i < arguments.length; i++) {
                    own[i + 1] = Expr.get(arguments[i], frame, run);
                }
                return true;
            } catch (Undefined | StackOverflowError e) {
                lazy = true;
                return false;
            }
        }
    }
}
