/** What the checks of the red-black trees share. */
@NullMarked
package org.lemmata.harnesses.rbt;

import org.jspecify.annotations.NullMarked;
