/** Calls a class from real threads, and holds the results to a model. */
@NullMarked
package org.lemmata.checker.internal.engines.stress;

import org.jspecify.annotations.NullMarked;
