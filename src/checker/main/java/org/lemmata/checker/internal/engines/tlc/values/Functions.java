package org.lemmata.checker.internal.engines.tlc.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.value.IValueOutputStream;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnParams;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.SetOfTuplesValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueEnumeration;

/** Faults in functions. Most are in a lazy one, which is a formula that TLC has not yet turned into a table. */
public final class Functions {
    private Functions() {}

    /**
     * TLC puts off an EXCEPT on a lazy function, and can then lose it (tlaplus issues 1145 and 1302). The cure in a
     * specification is TLCEval around the function. This has the same effect on every EXCEPT.
     */
    public static void evaluate(Value function) {
        try {
            function.toFcnRcd();
        } catch (RuntimeException e) {
            // An infinite or partial function stays lazy. The faulty conversions fail on it too, so cannot mislead.
        }
    }

    /**
     * Where {@code f[x]} is a conjunct of an action, TLC takes it for the body of a lazy {@code f}, in the present state.
     * That is wrong if {@code f} has an EXCEPT, is primed, or comes from another state. On false, TLC applies it.
     */
    public static boolean isItsBody(Object function, TLCState state) {
        return function instanceof FcnLambdaValue
                && Fields.read(function, "excepts") == null
                && Fields.read(function, "pstate") != null
                && Fields.read(function, "state") instanceof TLCState own
                && Assignments.isPartOf(Assignments.snapshot(own), state);
    }

    /** An empty interval need not be {@code 1..0}. */
    public static @Nullable Value emptyTuple(FcnLambdaValue function) {
        return function.getDomain() instanceof IntervalValue keys && keys.high < keys.low
                ? TupleValue.EmptyTuple
                : null;
    }

    /** TLCEval would give a sequence the one form in which EXCEPT changes the wrong element. */
    public static @Nullable Value keepTuple(Value value) {
        return value instanceof TupleValue ? value : null;
    }

    /** TLC lists the arguments of {@code [a, b \in S, <<c, d>> \in T |-> e]} with the wrong loop for the tuple. */
    public static @Nullable ValueEnumeration arguments(FcnParams parameters) {
        boolean[] tuples = parameters.isTuples();
        if (tuples.length == 1 || tuples.length == parameters.length()) {
            return null;
        }
        List<Value> factors = new ArrayList<>();
        for (int i = 0; i < tuples.length; i++) {
            int names = tuples[i] ? 1 : parameters.getFormals()[i].length;
            factors.addAll(Collections.nCopies(names, (Value) parameters.getDomains()[i]));
        }
        return new SetOfTuplesValue(factors.toArray(Value[]::new)).elements();
    }

    /** A function that a view hides is still lazy when it goes to the queue. */
    public static void write(Value function, IValueOutputStream out) throws IOException {
        function.toFcnRcd().write(out);
    }
}
