/** The checks of the wait-free red-black tree. */
@NullMarked
package org.lemmata.harnesses.rbt.waitfree;

import org.jspecify.annotations.NullMarked;
