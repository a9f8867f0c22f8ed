package org.lemmata.checker.internal.engines.lockstep;

import java.util.Collection;
import java.util.List;
import org.lemmata.checker.internal.base.instrument.Immutable;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.lockstep.SpecValue;

/** A value as a harness sees it. */
record PrintedValue(Value value) implements SpecValue, Immutable {

    @Override
    public SpecValue get(Object key) {
        String text = key.toString();
        if (value instanceof Value.Function function) {
            for (var entry : function.entries().entrySet()) {
                if (entry.getKey() instanceof Value.Atom atom
                        ? atom.is(text)
                        : entry.getKey().toString().equals(text)) {
                    return new PrintedValue(entry.getValue());
                }
            }
        }
        throw new IllegalArgumentException("There is no " + key + " in " + value);
    }

    @Override
    public List<SpecValue> keys() {
        Collection<Value> keys = value instanceof Value.Function function
                ? function.entries().keySet()
                : value instanceof Value.SetOf set ? set.members() : List.of();
        return keys.stream().<SpecValue>map(PrintedValue::new).toList();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
