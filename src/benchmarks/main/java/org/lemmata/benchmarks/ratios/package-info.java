/** Runs benchmarks in pairs, and shows how they compare. */
@NullMarked
package org.lemmata.benchmarks.ratios;

import org.jspecify.annotations.NullMarked;
