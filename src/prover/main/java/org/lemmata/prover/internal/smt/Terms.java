package org.lemmata.prover.internal.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Makes terms, and simplifies them as far as that is plain. */
public final class Terms {
    private record Key(Term.Kind kind, String name, List<Term> arguments, boolean isBoolean) {}

    private final Map<Key, Term> made = new HashMap<>();
    private int variables;

    public final Term yes = make(Term.Kind.LITERAL, "true", List.of(), true);
    public final Term no = make(Term.Kind.LITERAL, "false", List.of(), true);

    private Term make(Term.Kind kind, String name, List<Term> arguments, boolean isBoolean) {
        List<Term> own = List.copyOf(arguments);
        return made.computeIfAbsent(
                new Key(kind, name, own, isBoolean), key -> new Term(kind, name, own, isBoolean, made.size()));
    }

    private Term operator(String name, boolean isBoolean, Term... arguments) {
        return make(Term.Kind.OPERATOR, name, List.of(arguments), isBoolean);
    }

    public Term truth(boolean value) {
        return value ? yes : no;
    }

    public Term number(long value) {
        return make(Term.Kind.LITERAL, String.valueOf(value), List.of(), false);
    }

    public Term symbol(String name, List<Term> arguments, boolean isBoolean) {
        return make(Term.Kind.SYMBOL, name, arguments, isBoolean);
    }

    /** One that no other term has yet. */
    public Term variable(boolean isBoolean) {
        return make(Term.Kind.VARIABLE, "v" + variables++, List.of(), isBoolean);
    }

    /** The variable that stands in this place of every template. */
    public Term parameter(String role, int place, Term like) {
        return make(Term.Kind.VARIABLE, role + (like.isBoolean ? "b" : "i") + place, List.of(), like.isBoolean);
    }

    public Term not(Term term) {
        return term.isTrue()
                ? no
                : term.isFalse() ? yes : term.is("not") ? term.arguments.get(0) : operator("not", true, term);
    }

    /** Most guards are plainly true, and what they are added to is long. */
    public Term and(Term one, Term other) {
        return other.isTrue() ? one : one.isTrue() ? other : and(List.of(one, other));
    }

    public Term and(Term... terms) {
        return and(List.of(terms));
    }

    public Term and(List<Term> terms) {
        return junction("and", terms, yes, no);
    }

    public Term or(Term... terms) {
        return or(List.of(terms));
    }

    public Term or(List<Term> terms) {
        return junction("or", terms, no, yes);
    }

    private Term junction(String name, List<Term> terms, Term neutral, Term decisive) {
        Set<Term> parts = new LinkedHashSet<>();
        terms.forEach(term -> parts.addAll(term.is(name) ? term.arguments : List.of(term)));
        parts.remove(neutral);
        if (parts.contains(decisive)
                || parts.stream().anyMatch(part -> part.is("not") && parts.contains(part.arguments.get(0)))) {
            return decisive;
        }
        return parts.isEmpty()
                ? neutral
                : parts.size() == 1
                        ? parts.iterator().next()
                        : make(Term.Kind.OPERATOR, name, new ArrayList<>(parts), true);
    }

    public Term implies(Term premise, Term conclusion) {
        return premise.equals(conclusion) ? yes : or(not(premise), conclusion);
    }

    public Term ite(Term condition, Term then, Term otherwise) {
        if (condition.isTrue() || then.equals(otherwise)) {
            return then;
        } else if (condition.isFalse()) {
            return otherwise;
        } else if (then.isTrue() || otherwise.isFalse()) {
            return then.isTrue() ? or(condition, otherwise) : and(condition, then);
        } else if (then.isFalse() || otherwise.isTrue()) {
            return then.isFalse() ? and(not(condition), otherwise) : implies(condition, then);
        }
        return operator("ite", then.isBoolean, condition, then, otherwise);
    }

    public Term equal(Term one, Term other) {
        if (one.equals(other)) {
            return yes;
        } else if (one.kind == Term.Kind.LITERAL) {
            return other.kind == Term.Kind.LITERAL ? no : equal(/* one= */ other, /* other= */ one);
        } else if (other.kind != Term.Kind.LITERAL) {
            return one.id < other.id ? operator("=", true, one, other) : operator("=", true, other, one);
        } else if (other.isBoolean) {
            return other.isTrue() ? one : not(one);
        } else if (one.is("ite")
                && (one.arguments.get(1).kind == Term.Kind.LITERAL || one.arguments.get(2).kind == Term.Kind.LITERAL)) {
            return ite(one.arguments.get(0), equal(one.arguments.get(1), other), equal(one.arguments.get(2), other));
        }
        return operator("=", true, one, other);
    }

    public Term atMost(Term one, Term other) {
        if (one.number().isPresent() && other.number().isPresent()) {
            return truth(one.number().get() <= other.number().get());
        }
        return one.equals(other) ? yes : operator("<=", true, one, other);
    }

    public Term less(Term a, Term b) {
        return not(atMost(b, a));
    }

    public Term plus(Term one, Term other) {
        return one.equals(number(0))
                ? other
                : other.equals(number(0)) ? one : arithmetic("+", one, other, Math::addExact);
    }

    public Term minus(Term one, Term other) {
        return other.equals(number(0)) ? one : arithmetic("-", one, other, Math::subtractExact);
    }

    public Term times(Term one, Term other) {
        return arithmetic("*", one, other, Math::multiplyExact);
    }

    /** For a positive divisor. The solver is told nothing of the quotient unless that is a number, or it must be exact. */
    public Term quotient(Term dividend, Term divisor, boolean exact) {
        return exact && divisor.number().isEmpty()
                ? operator("div", false, dividend, divisor)
                : divisor.number().orElse(0L) > 0
                        ? arithmetic("div", dividend, divisor, Math::floorDiv)
                        : symbol("quotient", List.of(dividend, divisor), false);
    }

    /** For a positive divisor. If that is not a number, the solver is told the remainder only of a dividend that is near it, unless it must be exact. */
    public Term remainder(Term dividend, Term divisor, boolean exact) {
        if (divisor.number().orElse(0L) > 0) {
            return arithmetic("mod", dividend, divisor, Math::floorMod);
        } else if (exact) {
            return operator("mod", false, dividend, divisor);
        }
        Term unknown = symbol("remainder", List.of(dividend, divisor), false);
        Term beyond = ite(less(dividend, plus(divisor, divisor)), minus(dividend, divisor), unknown);
        Term below = ite(atMost(number(0), plus(dividend, divisor)), plus(dividend, divisor), unknown);
        return ite(less(dividend, number(0)), below, ite(less(dividend, divisor), dividend, beyond));
    }

    private Term arithmetic(String name, Term one, Term other, BinaryOperator<Long> fold) {
        return one.number().isPresent() && other.number().isPresent()
                ? number(fold.apply(one.number().get(), other.number().get()))
                : operator(name, false, one, other);
    }

    /** 1 if it holds, and otherwise 0. */
    public Term count(Term formula) {
        return ite(formula, number(1), number(0));
    }

    /** The variables are renamed for the height of the body, so that formulas that differ only in their names are one. */
    public Term forAll(List<Term> bound, Term body) {
        return forAll(bound, body, yes);
    }

    /** The solver uses the formula only for the values that it finds in the place of the variables in the trigger. */
    public Term forAll(List<Term> bound, Term body, Term trigger) {
        Map<Term, Term> names = new LinkedHashMap<>();
        bound.stream()
                .filter(body.free::contains)
                .forEach(variable -> names.put(variable, parameter("q" + body.height, names.size(), variable)));
        if (names.isEmpty()) {
            return body;
        }
        List<Term> arguments = new ArrayList<>(names.values());
        arguments.add(
                body.free.containsAll(trigger.free) && trigger.free.containsAll(names.keySet())
                        ? substitute(trigger, names)
                        : yes);
        arguments.add(substitute(body, names));
        return make(Term.Kind.QUANTIFIER, "forall", arguments, true);
    }

    public Term exists(List<Term> bound, Term body) {
        return not(forAll(bound, not(body)));
    }

    /** For variables that no quantifier in the term binds. */
    public Term substitute(Term term, Map<Term, Term> replacements) {
        return substitute(term, replacements.keySet(), new HashMap<>(replacements));
    }

    private Term substitute(Term term, Set<Term> replaced, Map<Term, Term> done) {
        if (Collections.disjoint(term.free, replaced)) {
            return term;
        }
        Term known = done.get(term);
        if (known == null) {
            List<Term> arguments = new ArrayList<>();
            for (Term argument : term.arguments) {
                arguments.add(substitute(argument, replaced, done));
            }
            // A term must not lose height, or a quantifier around it would be given a name that one within it has.
            known = term.is("=") && !term.hasQuantifier()
                    ? equal(arguments.get(0), arguments.get(1))
                    : make(term.kind, term.name, arguments, term.isBoolean);
            done.put(term, known);
        }
        return known;
    }
}
