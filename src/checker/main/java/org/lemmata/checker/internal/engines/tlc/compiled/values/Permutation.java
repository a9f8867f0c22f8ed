package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.Map;

/** An exchange of model values, under which a model is symmetric. */
public record Permutation(Map<Val, Val> images) {

    /** The hash that a value would have after the exchange. Hashes are sums, so nothing need be sorted again. */
    public long hashOf(Val value) {
        if (value instanceof Fn function) {
            long hash = Fn.EMPTY_HASH;
            for (int i = 0; i < function.values.length; i++) {
                hash += Fn.ofEntry(hashOf(function.keys.elements[i]), hashOf(function.values[i]));
            }
            return hash;
        }
        if (value instanceof FiniteSet set) {
            long hash = FiniteSet.EMPTY_HASH;
            for (Val element : set.elements) {
                hash += FiniteSet.ofElement(hashOf(element));
            }
            return hash;
        }
        return Name.isModelValue(value) ? images.getOrDefault(value, value).hash : value.hash;
    }
}
