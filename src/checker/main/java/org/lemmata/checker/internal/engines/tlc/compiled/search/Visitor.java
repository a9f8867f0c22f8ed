package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** Is told of each initial state and each step that a {@link Search} by one thread finds. */
public interface Visitor {
    /**
     * Returns false to end the search.
     *
     * @param before null for an initial state
     * @param isFirst whether the state is new, so that its steps will be found
     * @param way how it was reached
     */
    boolean visit(Val @Nullable [] before, Val[] state, boolean isFirst, Supplier<Ending.Violation> way);
}
