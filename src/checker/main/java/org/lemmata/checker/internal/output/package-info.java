/** Internal: results as text, JSON and JUnit XML. */
@NullMarked
package org.lemmata.checker.internal.output;

import org.jspecify.annotations.NullMarked;
