/** Internal: TLA+ modules, configurations and values. */
@NullMarked
package org.lemmata.checker.internal.base.tla;

import org.jspecify.annotations.NullMarked;
