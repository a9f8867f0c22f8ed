/** The checks of the queues. */
@NullMarked
package org.lemmata.harnesses.queue;

import org.jspecify.annotations.NullMarked;
