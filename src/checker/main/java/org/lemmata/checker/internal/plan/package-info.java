/** Internal: which checks a command makes, in which jobs, and on which cores. */
@NullMarked
package org.lemmata.checker.internal.plan;

import org.jspecify.annotations.NullMarked;
