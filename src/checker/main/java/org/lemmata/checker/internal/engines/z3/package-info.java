/** Internal: the engine that proves claims for any size. The module {@code lemmata-prover} does the work, if it is there. */
@NullMarked
package org.lemmata.checker.internal.engines.z3;

import org.jspecify.annotations.NullMarked;
