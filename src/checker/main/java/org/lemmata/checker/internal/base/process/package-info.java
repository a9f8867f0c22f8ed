/** Internal: child JVMs and temporary files, neither of which outlives a command. */
@NullMarked
package org.lemmata.checker.internal.base.process;

import org.jspecify.annotations.NullMarked;
