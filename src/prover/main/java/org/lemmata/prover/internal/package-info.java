/** Internal: proves claims about a TLA+ specification for any size, from an inductive invariant. */
@NullMarked
package org.lemmata.prover.internal;

import org.jspecify.annotations.NullMarked;
