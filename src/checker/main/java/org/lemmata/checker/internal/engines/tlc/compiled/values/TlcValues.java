package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.List;
import java.util.stream.Stream;
import tlc2.tool.TLCState;
import tlc2.value.IValue;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.UserValue;
import tlc2.value.impl.Value;

/** Converts between TLC's values and ours. */
public final class TlcValues {
    private TlcValues() {}

    /** Before another model is loaded, in which names have another order. No earlier value may be used after this. */
    public static void forget() {
        Name.forget();
        FiniteSet.forget();
    }

    /** The names of the loaded model's variables, in the order of a state's values. */
    public static List<String> variableNames() {
        return Stream.of(TLCState.Empty.getVars())
                .map(variable -> variable.getName().toString())
                .toList();
    }

    /** Its variables, in the order of their declarations. */
    public static Val[] of(TLCState state) {
        return Stream.of(state.getVars())
                .map(variable -> of(state.lookup(variable.getName())))
                .toArray(Val[]::new);
    }

    /** Lists what TLC has kept as a formula. TLC throws if that is infinite. */
    public static Val of(IValue value) {
        if (value instanceof IntValue number) {
            return Int.of(number.val);
        } else if (value instanceof BoolValue truth) {
            return Bool.of(truth.val);
        } else if (value instanceof StringValue string) {
            return Name.string(string.val.toString());
        } else if (value instanceof ModelValue name && name.type == 0) {
            return Name.modelValue(name.val.toString());
        } else if (value instanceof TupleValue tuple) {
            return Fn.sequence(all(tuple.elems));
        } else if (value instanceof RecordValue || value instanceof FcnRcdValue || value instanceof FcnLambdaValue) {
            FcnRcdValue function = (FcnRcdValue) ((Value) value).toFcnRcd();
            return Fn.of(all(function.getDomainAsValues()), all(function.values));
        } else if (value instanceof Enumerable) {
            return FiniteSet.of(all(((SetEnumValue) ((Value) value).toSetEnum()).elems.toArray()));
        }
        throw new Undefined("the value " + value + " is not compiled");
    }

    private static Val[] all(Value[] values) {
        return Stream.of(values).map(TlcValues::of).toArray(Val[]::new);
    }

    /** Whether TLC has it as a formula, which may be too large to list. */
    public static boolean isLazy(Value value) {
        if (value instanceof IntervalValue interval) {
            return (long) interval.high - interval.low > 1000;
        }
        return value instanceof FcnLambdaValue
                || value instanceof UserValue
                || (value instanceof Enumerable && !(value instanceof SetEnumValue));
    }

    public static Value toTlc(Val value) {
        if (value instanceof Name name) {
            return name.isModelValue ? ModelValue.make(name.text) : new StringValue(name.text);
        } else if (value instanceof Fn function) {
            return function.isSequence()
                    ? new TupleValue(toTlc(function.values))
                    : new FcnRcdValue(toTlc(function.keys.elements), toTlc(function.values), false);
        } else if (value instanceof FiniteSet set) {
            return new SetEnumValue(toTlc(set.elements), false);
        }
        return value instanceof Bool truth ? new BoolValue(truth.value) : IntValue.gen(value.asInt());
    }

    private static Value[] toTlc(Val[] values) {
        return Stream.of(values).map(TlcValues::toTlc).toArray(Value[]::new);
    }
}
