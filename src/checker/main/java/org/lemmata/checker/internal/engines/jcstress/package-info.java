/** Internal: the engine that runs jcstress. */
@NullMarked
package org.lemmata.checker.internal.engines.jcstress;

import org.jspecify.annotations.NullMarked;
