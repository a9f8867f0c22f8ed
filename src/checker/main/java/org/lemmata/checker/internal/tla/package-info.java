/** Internal: TLA+ modules, configurations and values. */
@NullMarked
package org.lemmata.checker.internal.tla;

import org.jspecify.annotations.NullMarked;
