/** Internal: a trace in words, for the terminal, JSON and the report alike. */
@NullMarked
package org.lemmata.checker.internal.output.trace;

import org.jspecify.annotations.NullMarked;
