/** A red-black tree whose inserts lock a few nodes from the bottom up, and help each other. */
@NullMarked
package org.lemmata.structures.rbt.bottomup;

import org.jspecify.annotations.NullMarked;
