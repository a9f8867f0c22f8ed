package org.lemmata.checker.internal.engines.tlc;

import tla2sany.semantic.LevelConstants;
import tlc2.output.EC;
import tlc2.tool.liveness.LiveExprNode;
import util.Assert;

/** Called by TLC's mended classes, as they prepare a formula for the liveness check. */
public final class NormalForms {
    private NormalForms() {}

    /** Whether a state decides the formula. TLC leaves out TRUE and FALSE (tlaplus issue 604). */
    public static boolean isPredicate(Object formula) {
        return ((LiveExprNode) formula).getLevel() <= LevelConstants.VariableLevel;
    }

    /** Under a conjunct that is plainly false, every property would hold. */
    public static LiveExprNode fairness(LiveExprNode conjunct) {
        LiveExprNode simple = conjunct.simplify();
        if (simple.getLevel() == LevelConstants.ConstantLevel
                && simple.toString().equals("FALSE")) {
            Assert.fail(EC.TLC_LIVE_CANNOT_HANDLE_FORMULA, "since the SPECIFICATION has a conjunct that is FALSE");
        }
        return conjunct;
    }

    /** With 32 conjuncts of two cases each, TLC's product overflows to 0, and it checks none (tlaplus issue 742). */
    public static int countCases(int soFar, int more) {
        if ((long) soFar * more > Integer.MAX_VALUE) {
            Assert.fail(
                    EC.TLC_LIVE_CANNOT_HANDLE_FORMULA,
                    "since it has too many cases: each strong-fairness conjunct doubles them");
        }
        return soFar * more;
    }
}
