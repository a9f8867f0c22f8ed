/** How long explore and Lincheck take to exhaust a scenario. */
@NullMarked
package org.lemmata.benchmarks.exhaustion;

import org.jspecify.annotations.NullMarked;
