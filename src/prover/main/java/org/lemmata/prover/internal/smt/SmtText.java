package org.lemmata.prover.internal.smt;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes terms in SMT-LIB for one solver, which is told each closed term once. */
final class SmtText {
    /** The terms and the symbols that the solver knows, each with its place in {@link #order}. */
    private final Map<Object, Integer> known = new HashMap<>();

    private final List<Object> order = new ArrayList<>();
    private final Deque<Integer> scopes = new ArrayDeque<>();
    private final StringBuilder pending = new StringBuilder();

    /** What the solver must be told before any text that has been returned since the last call. */
    String declarations() {
        String text = pending.toString();
        pending.setLength(0);
        return text;
    }

    void push() {
        scopes.push(order.size());
    }

    /** Forgets what the solver forgets. */
    void pop() {
        List<Object> forgotten = order.subList(scopes.pop(), order.size());
        forgotten.forEach(known::remove);
        forgotten.clear();
    }

    private boolean isNew(Object key) {
        return known.putIfAbsent(key, order.size()) == null && order.add(key);
    }

    String of(Term term) {
        return of(term, Set.of());
    }

    /** @param named the open terms that a {@code let} has named */
    private String of(Term term, Set<Term> named) {
        if (term.kind == Term.Kind.LITERAL) {
            return term.name.startsWith("-") ? "(- " + term.name.substring(1) + ")" : term.name;
        } else if (term.kind == Term.Kind.VARIABLE) {
            return term.name;
        } else if (!term.free.isEmpty()) {
            return named.contains(term) ? "t" + term.id : spelt(term, named);
        }
        if (isNew(term)) {
            String body = spelt(term, Set.of());
            pending.append("(define-fun t")
                    .append(term.id)
                    .append(" () ")
                    .append(sort(term))
                    .append(' ')
                    .append(body)
                    .append(")\n");
        }
        return "t" + term.id;
    }

    private String spelt(Term term, Set<Term> named) {
        if (term.kind == Term.Kind.QUANTIFIER) {
            return quantified(term);
        }
        String head = term.kind == Term.Kind.SYMBOL ? declared(term) : term.name;
        StringBuilder text = new StringBuilder("(").append(head);
        term.arguments.forEach(argument -> text.append(' ').append(of(argument, named)));
        return term.arguments.isEmpty() ? head : text.append(')').toString();
    }

    /** Users' names never reach the solver. */
    private String declared(Term symbol) {
        String signature = symbol.arguments.stream().map(SmtText::sort).collect(joining(" ", "(", ") ")) + sort(symbol);
        String key = symbol.name + signature;
        if (isNew(key)) {
            pending.append("(declare-fun f")
                    .append(known.get(key))
                    .append(' ')
                    .append(signature)
                    .append(")\n");
        }
        return "f" + known.get(key);
    }

    private String quantified(Term term) {
        int last = term.arguments.size() - 1;
        StringBuilder text = new StringBuilder("(forall (");
        term.arguments
                .subList(0, last - 1)
                .forEach(variable -> text.append('(')
                        .append(variable.name)
                        .append(' ')
                        .append(sort(variable))
                        .append(')'));
        Term trigger = term.arguments.get(last - 1);
        text.append(trigger.isTrue() ? ") " : ") (! ");
        Map<Term, Integer> uses = new LinkedHashMap<>();
        count(term.arguments.get(last), uses);
        Set<Term> named = new HashSet<>();
        uses.forEach((shared, times) -> {
            if (times > 1) {
                text.append("(let ((t")
                        .append(shared.id)
                        .append(' ')
                        .append(spelt(shared, named))
                        .append(")) ");
                named.add(shared);
            }
        });
        text.append(of(term.arguments.get(last), named)).append(")".repeat(named.size()));
        return text + (trigger.isTrue() ? ")" : " :pattern (" + spelt(trigger, Set.of()) + ")))");
    }

    /** Each open term comes after its parts. */
    private static void count(Term term, Map<Term, Integer> uses) {
        if (term.free.isEmpty() || term.kind == Term.Kind.VARIABLE) {
            return;
        }
        if (!uses.containsKey(term) && term.kind != Term.Kind.QUANTIFIER) {
            term.arguments.forEach(argument -> count(argument, uses));
        }
        uses.merge(term, 1, Integer::sum);
    }

    private static String sort(Term term) {
        return term.isBoolean ? "Bool" : "Int";
    }
}
