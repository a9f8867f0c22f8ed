/** A red-black tree whose every operation ends in a bounded number of its own steps. */
@NullMarked
package org.lemmata.structures.rbt.waitfree;

import org.jspecify.annotations.NullMarked;
