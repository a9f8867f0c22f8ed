/** A model in which each call is one step, as the sequential specification of a Java class. */
@NullMarked
package org.lemmata.checker.internal.engines.tlc.sequential;

import org.jspecify.annotations.NullMarked;
