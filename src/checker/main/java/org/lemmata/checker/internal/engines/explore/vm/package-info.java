/**
 * Internal: an interpreter of bytecode whose threads stop at each access to memory, and can go on from there any number
 * of times, with different values. {@link org.lemmata.checker.internal.engines.explore.vm.Step} is such a stop. The
 * values of memory are not kept here, but by whoever resumes the thread.
 *
 * <p>A value is an {@code Integer} (also for the narrower types), a {@code Long}, a {@code Float} or a {@code Double}, or
 * else a reference: null, a {@code HeapObject}, a real string or box, a {@code JavaClass}, or a {@code Token}.
 */
@NullMarked
package org.lemmata.checker.internal.engines.explore.vm;

import org.jspecify.annotations.NullMarked;
