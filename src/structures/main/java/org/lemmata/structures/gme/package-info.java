/** Group mutual exclusion. Start with {@link org.lemmata.structures.gme.GroupLock}. */
@NullMarked
package org.lemmata.structures.gme;

import org.jspecify.annotations.NullMarked;
