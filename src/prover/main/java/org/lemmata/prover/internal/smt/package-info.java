/** Internal: formulas over integers and uninterpreted functions, and the solver that decides them. */
@NullMarked
package org.lemmata.prover.internal.smt;

import org.jspecify.annotations.NullMarked;
