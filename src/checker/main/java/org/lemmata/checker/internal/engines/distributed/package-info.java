/** Internal: TLC's search, spread over workers. */
@NullMarked
package org.lemmata.checker.internal.engines.distributed;

import org.jspecify.annotations.NullMarked;
