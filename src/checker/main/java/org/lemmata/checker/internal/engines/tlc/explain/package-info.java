/** Internal: what TLC's JVM works out about a counterexample once the verdict is in. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.explain;

import org.jspecify.annotations.NullMarked;
