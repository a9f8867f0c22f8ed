/**
 * Internal: TLA+'s values, with terms in place of numbers. A set or a function is a closure, so that the solver sees neither.
 *
 * <p>Two conventions are TLC's and not TLA+'s own: values of different kinds are different, and a {@code CASE} takes its first
 * arm that fits.
 */
@NullMarked
package org.lemmata.prover.internal.values;

import org.jspecify.annotations.NullMarked;
