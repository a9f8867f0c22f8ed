/** Internal: the engine that runs calls on real classes through every execution that Java's memory model allows. */
@NullMarked
package org.lemmata.checker.internal.engines.explore;

import org.jspecify.annotations.NullMarked;
