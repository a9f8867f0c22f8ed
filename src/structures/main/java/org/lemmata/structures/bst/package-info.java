/** A lock-free binary search tree. Start with {@link org.lemmata.structures.bst.LockFreeBst}. */
@NullMarked
package org.lemmata.structures.bst;

import org.jspecify.annotations.NullMarked;
