/** Internal: the text in which users write scenarios, for Lincheck and for {@code explore}. */
@NullMarked
package org.lemmata.checker.internal.base.scenario;

import org.jspecify.annotations.NullMarked;
