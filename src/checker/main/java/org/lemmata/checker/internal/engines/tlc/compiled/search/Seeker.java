package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** Notes the way to the first state in which each of some formulas is false. */
public final class Seeker implements Visitor {
    private final List<Program.Formula> open;
    private final List<Ending.Violation> found = new ArrayList<>();
    private final Evaluation run = new Evaluation();

    public Seeker(List<Program.Formula> formulas) {
        this.open = new ArrayList<>(formulas);
    }

    @Override
    public boolean visit(Val @Nullable [] before, Val[] state, boolean isFirst, Supplier<Ending.Violation> way) {
        if (isFirst && open.removeIf(formula -> !formula.in(state, run).asBoolean())) {
            found.add(way.get());
        }
        return !open.isEmpty();
    }

    public List<Ending.Violation> found() {
        return found;
    }
}
