/** The command {@code ./benchmark}. */
@NullMarked
package org.lemmata.benchmarks.cli;

import org.jspecify.annotations.NullMarked;
