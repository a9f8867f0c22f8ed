/** Internal: the compiled search's walk through the states, and TLC's confirmation of what it finds. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.compiled.search;

import org.jspecify.annotations.NullMarked;
