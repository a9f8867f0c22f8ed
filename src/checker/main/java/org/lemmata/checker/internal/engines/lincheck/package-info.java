/** Internal: following Lincheck's search, to tell whether all the interleavings that it tried are all that there are. */
@NullMarked
package org.lemmata.checker.internal.engines.lincheck;

import org.jspecify.annotations.NullMarked;
