/**
 * The queues of Chatterjee, <i>Efficient Implementation of Concurrent Data Structures on Multi-core and Many-core
 * Architectures</i> (2015), chapter 3.
 *
 * <p>All refuse null with a {@link NullPointerException}. Their guarantees are for {@code offer}, {@code poll} and {@code
 * flush}. {@code peek}, {@code size} and iteration are weakly consistent: they look at the items that a {@code poll} could
 * return, one after another, and {@code size} counts them. Removing a given item, wherever it is, throws an
 * {@link UnsupportedOperationException}.
 *
 * <p>In a queue for one producer and one consumer, only the producer may offer, add and flush, and only the consumer may call
 * anything else. Nothing detects a second one. A role may pass to another thread, if the handing over synchronises.
 *
 * <p>Those four queues use release and acquire, and no fence. An offer happens before the poll that returns its item, but a
 * refusal may be out of date: a queue can seem full, or empty, just after the other side has changed that. Apart from such
 * refusals they are linearizable.
 */
@NullMarked
package org.lemmata.structures.queue;

import org.jspecify.annotations.NullMarked;
