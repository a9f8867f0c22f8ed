/** Internal: running TLC, and deciding what its output shows. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc;

import org.jspecify.annotations.NullMarked;
