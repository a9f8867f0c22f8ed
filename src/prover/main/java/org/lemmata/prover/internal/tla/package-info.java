/** Internal: evaluates SANY's tree to symbolic values. It refuses whatever it has no rule for. */
@NullMarked
package org.lemmata.prover.internal.tla;

import org.jspecify.annotations.NullMarked;
