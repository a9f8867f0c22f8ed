package org.lemmata.prover.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.prover.internal.tla.Evaluator;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.values.Refusal;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.ModuleNode;

/**
 * The parts of a temporal formula that say what may happen.
 *
 * @param always the P of each {@code []P}
 * @param steps each {@code [A]_v} that is to hold always
 * @param others such as fairness
 */
record Behaviour(List<Expression> initial, List<Expression> always, List<Expression> steps, List<Expression> others) {
    static Expression named(ModuleNode module, String name) {
        return Stream.of(module.getOpDefs())
                .filter(definition -> definition.getName().toString().equals(name) && definition.getArity() == 0)
                .map(definition -> Expression.of(definition.getBody()))
                .findFirst()
                .orElseThrow(() -> new Refusal(name + ", which the module does not define"));
    }

    static Behaviour of(Evaluator evaluator, Expression formula) {
        Behaviour parts = new Behaviour(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Expression conjunct : evaluator.conjuncts(formula)) {
            Expression inner = evaluator.unfolded(conjunct);
            if (conjunct.level() <= LevelConstants.VariableLevel && !inner.is("[]")) {
                parts.initial.add(conjunct);
            } else if (inner.is("[]") && evaluator.unfolded(inner.argument(0)).is("$SquareAct")) {
                parts.steps.add(evaluator.unfolded(inner.argument(0)));
            } else if (inner.is("[]") && inner.argument(0).level() <= LevelConstants.VariableLevel) {
                parts.always.add(inner.argument(0));
            } else {
                parts.others.add(conjunct);
            }
        }
        return parts;
    }

    /** A state predicate is claimed to hold always. */
    static Behaviour ofClaim(Evaluator evaluator, Expression claim) {
        if (claim.level() <= LevelConstants.VariableLevel) {
            return new Behaviour(List.of(), List.of(claim), List.of(), List.of());
        }
        Behaviour parts = of(evaluator, claim);
        if (!parts.others.isEmpty()) {
            throw parts.others.get(0).refusal("a claim that is not made of state predicates, []P and [][A]_v");
        }
        return parts;
    }
}
