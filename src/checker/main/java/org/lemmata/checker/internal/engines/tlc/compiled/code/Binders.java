package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Sets;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/** The {@code x \in S, <<y, z>> \in T} of a quantifier, a set or a function. Several together range over a set of tuples. */
final class Binders {
    /** Where its body is compiled. */
    final Scope inner;

    private final List<Factor> factors = new ArrayList<>();
    private final int[][] slots;
    private final boolean[] tuples;
    private final Scope outer;

    /** A set, and whether each of its elements is a tuple that is taken apart. */
    private record Factor(ExprNode set, boolean isTuple) {}

    Binders(OpApplNode node, Scope outer) {
        this.outer = outer;
        Scope scope = outer;
        List<int[]> slotsOfFactors = new ArrayList<>();
        FormalParamNode[][] names = node.getBdedQuantSymbolLists();
        for (int i = 0; i < names.length; i++) {
            boolean isTuple = node.isBdedQuantATuple()[i];
            int[] own = new int[names[i].length];
            for (int j = 0; j < own.length; j++) {
                own[j] = outer.layout().newSlot();
                scope = scope.with(names[i][j], new Binding.Bound(outer.layout(), own[j]));
                if (!isTuple || j == own.length - 1) {
                    factors.add(new Factor(node.getBdedQuantBounds()[i], isTuple));
                    slotsOfFactors.add(isTuple ? own : new int[] {own[j]});
                }
            }
        }
        this.inner = scope;
        this.slots = slotsOfFactors.toArray(int[][]::new);
        this.tuples = new boolean[slots.length];
        for (int i = 0; i < slots.length; i++) {
            tuples[i] = factors.get(i).isTuple();
        }
    }

    /** The set that they range over. */
    Expr domain(Compiler compiler) {
        Expr[] sets = factors.stream()
                .map(factor -> compiler.value(factor.set(), outer))
                .toArray(Expr[]::new);
        return sets.length == 1 ? sets[0] : Compiler.strict(Sets::product, sets);
    }

    /** A constant set is mostly one of processes, and what is said of one depends on little of the state. */
    static boolean isWorthRemembering(Expr domain, SemanticNode body, Scope inner) {
        return domain instanceof Expr.Constant && inner.layout().isOutermost() && !Shapes.isSmall(body);
    }

    /** The same as {@link #domain}, if only membership is asked. */
    Members members(Compiler compiler) {
        List<Members> sets = factors.stream()
                .map(factor -> compiler.members(factor.set(), outer))
                .toList();
        return sets.size() == 1 ? sets.get(0) : Membership.tuples(sets);
    }

    /** Gives the names their values, for one element of the domain. */
    void bind(Val element, Object[] frame) {
        if (slots.length == 1) {
            bind(0, element, frame);
        } else {
            Val[] parts = element.asSequence();
            for (int i = 0; i < slots.length; i++) {
                bind(i, parts[i], frame);
            }
        }
    }

    private void bind(int factor, Val element, Object[] frame) {
        int[] own = slots[factor];
        if (!tuples[factor]) {
            frame[own[0]] = element;
            return;
        }
        Val[] parts = element.asSequence();
        if (parts.length != own.length) {
            throw element.isNo("tuple of " + own.length);
        }
        for (int i = 0; i < own.length; i++) {
            frame[own[i]] = parts[i];
        }
    }

    /** Whether the body has this outcome for some element. It stops at the first. */
    Test finding(boolean outcome, Expr domain, Test body) {
        return (frame, run) -> {
            for (Val element : Expr.get(domain, frame, run).asSet().elements) {
                bind(element, frame);
                if (body.test(frame, run) == outcome) {
                    return true;
                }
            }
            return false;
        };
    }

    /** The value of an expression for each element, in order. */
    Val[] map(FiniteSet domain, Expr body, Object[] frame, Evaluation run) {
        Val[] values = new Val[domain.elements.length];
        for (int i = 0; i < values.length; i++) {
            bind(domain.elements[i], frame);
            values[i] = body.eval(frame, run);
        }
        return values;
    }
}
