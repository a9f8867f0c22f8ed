/** What the checks of the trees' iterators share. */
@NullMarked
package org.lemmata.harnesses.iteration;

import org.jspecify.annotations.NullMarked;
