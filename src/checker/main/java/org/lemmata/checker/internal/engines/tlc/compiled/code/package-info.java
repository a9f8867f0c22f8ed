/** Internal: compiles the parser's trees to closures. {@code Program} is the way in. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.jspecify.annotations.NullMarked;
