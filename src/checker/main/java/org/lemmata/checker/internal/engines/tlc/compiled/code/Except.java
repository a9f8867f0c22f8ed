package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** A compiled {@code EXCEPT}. TLC only warns of a key that is not there, and that is left to it. */
final class Except implements Expr {
    final Expr function;
    private final Change[] changes;

    Except(Expr function, Change[] changes) {
        this.function = function;
        this.changes = changes;
    }

    @Override
    public Val eval(Object[] frame, Evaluation run) {
        Val changed = Expr.get(function, frame, run);
        for (Change change : changes) {
            changed = change.apply(changed, 0, frame, run);
        }
        return changed;
    }

    /** The same, if its function is this variable, of which it reads only the entries that it changes. */
    Val relativeTo(int variable, Object[] frame, Evaluation run) {
        Val changed = run.variable(variable, false);
        for (Change change : changes) {
            Val key = Expr.get(change.path[0], frame, run);
            changed = change.applyAt(changed, key, 0, frame, run);
            run.note(variable, false, key);
        }
        return changed;
    }

    /** One {@code ![a][b] = e}. */
    static final class Change {
        private final Expr[] path;
        private final int slotOfOld;
        private final Expr value;

        Change(Expr[] path, int slotOfOld, Expr value) {
            this.path = path;
            this.slotOfOld = slotOfOld;
            this.value = value;
        }

        private Val apply(Val old, int depth, Object[] frame, Evaluation run) {
            if (depth == path.length) {
                frame[slotOfOld] = old;
                return Expr.get(value, frame, run);
            }
            return applyAt(old, Expr.get(path[depth], frame, run), depth, frame, run);
        }

        private Val applyAt(Val old, Val key, int depth, Object[] frame, Evaluation run) {
            Fn function = old.asFunction();
            int index = function.indexOf(key);
            return function.with(index, apply(function.values[index], depth + 1, frame, run));
        }
    }
}
