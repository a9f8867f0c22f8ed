package org.lemmata.checker.internal.engines.api;

import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.project.Model;

/** An engine that can take the Java along a counterexample of the specification. */
public interface Replayer extends Engine {
    /** A pass means that the Java does just what the specification did there. */
    CheckResult replay(Check check, Model model, Trace trace, JobContext context);
}
