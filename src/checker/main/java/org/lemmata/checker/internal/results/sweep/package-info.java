/** Internal: trying every generated mutant of a system against its claims. */
@NullMarked
package org.lemmata.checker.internal.results.sweep;

import org.jspecify.annotations.NullMarked;
