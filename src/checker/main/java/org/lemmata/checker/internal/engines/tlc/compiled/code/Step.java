package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.compiled.values.ValuePool;

/** What a step changes. It can be taken again from any state that agrees on what was read to find it. */
final class Step {
    private final Change[] changes;

    /** @param key null if the whole variable gets the value, and not just one entry */
    private record Change(int variable, @Nullable Val key, Val value) {}

    /** @param isRelative as {@link Evaluation#isRelative} */
    Step(Val[] before, Val[] after, boolean[] isRelative, ValuePool pool) {
        List<Change> found = new ArrayList<>();
        for (int i = 0; i < after.length; i++) {
            if (!isRelative[i]) {
                found.add(new Change(i, null, pool.shared(after[i])));
            } else if (after[i] != before[i]) {
                Fn old = before[i].asFunction();
                Val[] entries = after[i].asFunction().values;
                for (int j = 0; j < entries.length; j++) {
                    if (!Val.same(entries[j], old.values[j])) {
                        found.add(new Change(i, old.keys.elements[j], pool.shared(entries[j])));
                    }
                }
            }
        }
        this.changes = found.toArray(Change[]::new);
    }

    Val[] from(Val[] state) {
        Val[] next = state.clone();
        for (Change change : changes) {
            Val key = change.key();
            if (key == null) {
                next[change.variable()] = change.value();
            } else {
                Fn old = next[change.variable()].asFunction();
                next[change.variable()] = old.with(old.indexOf(key), change.value());
            }
        }
        return next;
    }
}
