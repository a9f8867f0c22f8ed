package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lemmata.checker.internal.base.tla.Value;
import tlc2.tool.TLCState;
import tlc2.value.IValue;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import util.UniqueString;

/** Between printed values and TLC's own. */
final class Conversion {
    private final IdentityHashMap<Value, tlc2.value.impl.Value> known = new IdentityHashMap<>();

    static Value fromTlc(IValue value) {
        value.deepNormalize();
        return Value.parse(value.toString());
    }

    /** A variable that is not given has no value. */
    TLCState toTlc(Map<String, Value> variables) {
        TLCState state = TLCState.Empty.createEmpty();
        variables.forEach((name, value) -> state.bind(UniqueString.uniqueStringOf(name), toTlc(value)));
        return state;
    }

    tlc2.value.impl.Value toTlc(Value value) {
        var converted = known.get(value);
        if (converted == null) {
            converted = convert(value).normalize();
            known.put(value, converted);
        }
        return converted;
    }

    private tlc2.value.impl.Value convert(Value value) {
        if (value instanceof Value.SetOf set) {
            return new SetEnumValue(all(set.members()), false);
        } else if (value instanceof Value.Function function) {
            var values = all(function.entries().values());
            if (function.isSequence()) {
                return new TupleValue(values);
            }
            FcnRcdValue whole = new FcnRcdValue(all(function.entries().keySet()), values, false);
            return function.isRecord() ? whole.toRcd() : whole;
        }
        return atom((Value.Atom) value);
    }

    private tlc2.value.impl.Value[] all(Collection<Value> values) {
        return values.stream().map(this::toTlc).toArray(tlc2.value.impl.Value[]::new);
    }

    private static tlc2.value.impl.Value atom(Value.Atom atom) {
        String text = atom.text();
        int dots = text.indexOf("..");
        if (atom.isString()) {
            return new StringValue(atom.unquoted().translateEscapes());
        } else if (dots > 0) {
            return new IntervalValue(
                    Integer.parseInt(text.substring(0, dots)), Integer.parseInt(text.substring(dots + 2)));
        } else if (text.matches("TRUE|FALSE")) {
            return new BoolValue(text.equals("TRUE"));
        }
        return text.matches("-?\\d+") ? IntValue.gen(Integer.parseInt(text)) : ModelValue.make(text);
    }
}
