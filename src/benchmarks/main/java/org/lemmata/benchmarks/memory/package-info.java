/** How much memory the structures take, and whether that grows as they are used. */
@NullMarked
package org.lemmata.benchmarks.memory;

import org.jspecify.annotations.NullMarked;
