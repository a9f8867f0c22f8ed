package org.lemmata.prover.internal.smt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An integer or a formula. {@link Terms} makes each only once, so that equal ones are the same object. */
public final class Term {
    enum Kind {
        LITERAL,
        VARIABLE,
        /** An uninterpreted function or constant. */
        SYMBOL,
        OPERATOR,
        /** Its arguments are its variables, its trigger or else true, and its body. */
        QUANTIFIER
    }

    final Kind kind;
    final String name;
    final List<Term> arguments;
    final boolean isBoolean;
    final int id;

    /** In the order in which they were made. */
    final List<Term> free;

    /** How deeply quantifiers are nested in it. */
    final int height;

    Term(Kind kind, String name, List<Term> arguments, boolean isBoolean, int id) {
        this.kind = kind;
        this.name = name;
        this.arguments = arguments;
        this.isBoolean = isBoolean;
        this.id = id;
        int deepest = 0;
        List<Term> open = kind == Kind.VARIABLE ? List.of(this) : List.of();
        for (Term argument : arguments) {
            deepest = Math.max(deepest, argument.height);
            if (!open.containsAll(argument.free)) {
                open = open.isEmpty()
                        ? argument.free
                        : Stream.concat(open.stream(), argument.free.stream())
                                .distinct()
                                .sorted(Comparator.comparing(each -> each.id))
                                .toList();
            }
        }
        height = kind == Kind.QUANTIFIER ? deepest + 1 : deepest;
        free = kind == Kind.QUANTIFIER
                ? open.stream()
                        .filter(each ->
                                !arguments.subList(0, arguments.size() - 2).contains(each))
                        .toList()
                : open;
    }

    public boolean isTrue() {
        return kind == Kind.LITERAL && name.equals("true");
    }

    public boolean isFalse() {
        return kind == Kind.LITERAL && name.equals("false");
    }

    public Optional<Long> number() {
        return kind == Kind.LITERAL && !isBoolean ? Optional.of(Long.valueOf(name)) : Optional.empty();
    }

    public List<Term> freeVariables() {
        return free;
    }

    public boolean hasQuantifier() {
        return height > 0;
    }

    public boolean is(String operator) {
        return kind == Kind.OPERATOR && name.equals(operator);
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Optional<String> symbol() {
        return kind == Kind.SYMBOL ? Optional.of(name) : Optional.empty();
    }

    public List<Term> conjuncts() {
        return is("and") ? arguments : isTrue() ? List.of() : List.of(this);
    }

    /** Adds the names of its uninterpreted functions, unless it has been visited. */
    public void collectSymbols(Set<Term> visited, Set<String> names) {
        if (visited.add(this)) {
            symbol().ifPresent(names::add);
            arguments.forEach(argument -> argument.collectSymbols(visited, names));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
