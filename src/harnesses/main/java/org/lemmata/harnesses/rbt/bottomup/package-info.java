/** The checks of the bottom-up red-black tree. */
@NullMarked
package org.lemmata.harnesses.rbt.bottomup;

import org.jspecify.annotations.NullMarked;
