package org.lemmata.checker.internal.base.tla;

import java.util.List;
import java.util.stream.Stream;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SubstInNode;

/** The properties that TLC checks a step at a time. For any other it needs the graph of all states. */
public final class SafetyForms {
    private SafetyForms() {}

    /** Those of the operators that a model checks. Any other is one of liveness. */
    public static List<String> checkedBy(Config config, Specification spec) {
        return config.checked().stream()
                .filter(operator -> includes(spec, operator))
                .toList();
    }

    /** Whether an operator is a conjunction of state predicates, {@code []P} and {@code [][A]_v}. */
    public static boolean includes(Specification spec, String operator) {
        return spec.definition(operator).map(OpDefNode::getBody).stream().allMatch(SafetyForms::includes);
    }

    private static boolean includes(LevelNode formula) {
        if (formula.getLevel() <= LevelConstants.VariableLevel) {
            return true;
        }
        if (formula instanceof SubstInNode instance) {
            return includes(instance.getBody());
        }
        if (!(formula instanceof OpApplNode application)) {
            return false;
        }
        if (Syntax.applies(application, "$ConjList", "\\land", "$Nop")) {
            return Stream.of(application.getArgs()).allMatch(SafetyForms::includes);
        }
        if (Syntax.applies(application, "[]")) {
            LevelNode always = application.getArgs()[0];
            return Syntax.applies(always, "$SquareAct") || always.getLevel() <= LevelConstants.VariableLevel;
        }
        return application.getArgs().length == 0
                && application.getOperator() instanceof OpDefNode definition
                && includes(definition.getBody());
    }
}
