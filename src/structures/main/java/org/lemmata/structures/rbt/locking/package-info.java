/** A red-black tree whose updates lock one small window at a time. */
@NullMarked
package org.lemmata.structures.rbt.locking;

import org.jspecify.annotations.NullMarked;
