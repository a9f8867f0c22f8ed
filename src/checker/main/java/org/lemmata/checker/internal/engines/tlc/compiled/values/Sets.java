package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Sets that are made of others, listed. */
public final class Sets {
    private Sets() {}

    public static FiniteSet union(FiniteSet one, FiniteSet other) {
        Val[] some = one.elements;
        Val[] others = other.elements;
        Val[] merged = new Val[FiniteSet.requireListable((long) some.length + others.length)];
        int size = 0;
        for (int i = 0, j = 0; i < some.length || j < others.length; ) {
            int order = i == some.length ? 1 : j == others.length ? -1 : Order.compare(some[i], others[j]);
            merged[size++] = order <= 0 ? some[i] : others[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return size == some.length ? one : size == others.length ? other : FiniteSet.sorted(merged, size);
    }

    public static FiniteSet unionOf(FiniteSet sets) {
        List<Val> all = new ArrayList<>();
        for (Val set : sets.elements) {
            all.addAll(Arrays.asList(set.asSet().elements));
            FiniteSet.requireListable(all.size());
        }
        return FiniteSet.of(all);
    }

    public static FiniteSet subsets(FiniteSet set) {
        Val[] elements = set.elements;
        Val[] subsets = new Val[FiniteSet.requireListable(1L << Math.min(elements.length, Integer.SIZE))];
        for (int choice = 0; choice < subsets.length; choice++) {
            Val[] chosen = new Val[Integer.bitCount(choice)];
            for (int i = 0, size = 0; i < elements.length; i++) {
                if ((choice >> i & 1) == 1) {
                    chosen[size++] = elements[i];
                }
            }
            subsets[choice] = FiniteSet.sorted(chosen, chosen.length);
        }
        return FiniteSet.of(subsets);
    }

    /** The functions on these keys that have, at each, a value from the set at its index. */
    public static FiniteSet functions(FiniteSet keys, Val[] ranges) {
        return FiniteSet.of(choices(ranges, values -> new Fn(keys, values)));
    }

    /** For each way to choose an element of each set, what is made of that choice. The last set varies fastest. */
    private static Val[] choices(Val[] sets, Function<Val[], Val> make) {
        long count = 1;
        for (Val set : sets) {
            count = Math.min(count * set.asSet().elements.length, FiniteSet.LARGEST + 1L);
        }
        Val[] made = new Val[FiniteSet.requireListable(count)];
        for (int number = 0; number < made.length; number++) {
            Val[] choice = new Val[sets.length];
            for (int i = sets.length - 1, rest = number; i >= 0; i--) {
                Val[] elements = sets[i].asSet().elements;
                choice[i] = elements[rest % elements.length];
                rest /= elements.length;
            }
            made[number] = make.apply(choice);
        }
        return made;
    }

    public static FiniteSet product(Val[] sets) {
        return functions(FiniteSet.interval(1, sets.length), sets);
    }
}
