/** Internal: the values of the compiled search. Each is finite, never changes, and knows its hash. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.compiled.values;

import org.jspecify.annotations.NullMarked;
