/** The checks of the lock-free binary search tree. */
@NullMarked
package org.lemmata.harnesses.bst;

import org.jspecify.annotations.NullMarked;
