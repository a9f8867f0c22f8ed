/** Internal: the pieces of today's sources that are shown beside claims and steps. */
@NullMarked
package org.lemmata.checker.internal.output.excerpt;

import org.jspecify.annotations.NullMarked;
