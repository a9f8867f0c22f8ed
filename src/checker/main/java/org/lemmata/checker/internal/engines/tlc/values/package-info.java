/** Internal: what TLC's mended classes call, to get values right. {@code ValueRepairs} says where each is called. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.values;

import org.jspecify.annotations.NullMarked;
