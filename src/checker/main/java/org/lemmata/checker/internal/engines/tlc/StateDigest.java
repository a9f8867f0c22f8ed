package org.lemmata.checker.internal.engines.tlc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Fingerprints;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import tlc2.TLCGlobals;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.util.Context;
import tlc2.util.IStateWriter;

/** Listens to TLC's search, and adds up the fingerprints that the compiled search would give to the states that it finds. */
final class StateDigest implements InvocationHandler {
    private final LongAdder sum = new LongAdder();
    private volatile @Nullable Fingerprints fingerprints;

    /** As for {@link GraphDump}: an initial state comes alone, and any other after its predecessor, with whether it is new. */
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        if (method.getName().equals("writeState") && (arguments.length == 1 || isNew(arguments))) {
            add((TLCState) arguments[arguments.length == 1 ? 0 : 1], TLCGlobals.mainChecker.tool);
        }
        return null;
    }

    /** For liveness TLC adds a step from each state to itself, which it also calls new. */
    private static boolean isNew(Object[] step) {
        return step[2].equals(true) && step[step.length - 1] != IStateWriter.Visualization.STUTTERING;
    }

    private void add(TLCState state, ITool tool) {
        Fingerprints known = fingerprints;
        if (known == null) {
            known = Fingerprints.of(tool);
            fingerprints = known;
        }
        sum.add(
                tool.getViewSpec() == null
                        ? known.of(TlcValues.of(state))
                        : known.of(TlcValues.of(tool.eval(tool.getViewSpec(), Context.Empty, state))));
    }

    String text() {
        return Long.toHexString(sum.sum());
    }
}
