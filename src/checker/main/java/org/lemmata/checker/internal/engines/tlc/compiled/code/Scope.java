package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SymbolNode;
import tlc2.util.Context;

/**
 * Where a piece of code is compiled.
 *
 * @param bound the slots of its frame that have arguments, or the variables of the quantifiers around it
 * @param instance the substitutions of the instances that it is in, as TLC keeps them
 * @param primed whether its variables are those of the next state
 */
record Scope(Layout layout, List<Integer> bound, @Nullable Link names, Context instance, boolean primed) {

    /** Not a record, since scopes are never to be compared by their content. */
    static final class Link {
        private final SymbolNode name;
        private final Binding binding;
        private final @Nullable Link rest;

        private Link(SymbolNode name, Binding binding, @Nullable Link rest) {
            this.name = name;
            this.binding = binding;
            this.rest = rest;
        }
    }

    Scope with(SymbolNode name, Binding binding) {
        List<Integer> slots = new ArrayList<>(bound);
        if (binding instanceof Binding.Bound variable) {
            slots.add(variable.slot());
        } else if (binding instanceof Binding.Parameter parameter) {
            slots.add(parameter.slot());
        }
        return new Scope(layout, slots, new Link(name, binding, names), instance, primed);
    }

    int[] boundSlots() {
        return bound.stream().mapToInt(Integer::intValue).toArray();
    }

    Optional<Binding> find(SymbolNode name) {
        for (Link link = names; link != null; link = link.rest) {
            if (link.name.getUid() == name.getUid()) {
                return Optional.of(link.binding);
            }
        }
        return Optional.empty();
    }

    /** These names, for code that is put in the place of a use. */
    Scope usedAt(Scope use) {
        return new Scope(use.layout, use.bound, names, instance, use.primed);
    }

    /** For a definition of a module, which has no local names. */
    Scope withoutNames() {
        return new Scope(layout, bound, null, instance, primed);
    }

    Scope in(Context other) {
        return new Scope(layout, bound, names, other, primed);
    }

    Scope in(Layout other) {
        return new Scope(other, List.of(), names, instance, primed);
    }

    Scope prime() {
        if (primed) {
            throw new Unsupported("a prime within a prime");
        }
        return new Scope(layout, bound, names, instance, true);
    }
}
