/** The checks of the lock-based red-black tree. */
@NullMarked
package org.lemmata.harnesses.rbt.locking;

import org.jspecify.annotations.NullMarked;
