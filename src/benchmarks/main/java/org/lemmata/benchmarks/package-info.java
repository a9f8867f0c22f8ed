/** JMH benchmarks of the structures, each beside a peer. */
@NullMarked
package org.lemmata.benchmarks;

import org.jspecify.annotations.NullMarked;
