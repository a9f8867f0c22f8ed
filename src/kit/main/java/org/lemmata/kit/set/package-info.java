/** What the checks of any concurrent set or map of integers need: its specification, scenarios and histories. */
@NullMarked
package org.lemmata.kit.set;

import org.jspecify.annotations.NullMarked;
