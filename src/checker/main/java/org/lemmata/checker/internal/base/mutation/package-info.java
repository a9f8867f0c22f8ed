/** Internal: making small faults in a specification or in Java, from its syntax alone. */
@NullMarked
package org.lemmata.checker.internal.base.mutation;

import org.jspecify.annotations.NullMarked;
