/** Internal: the command line. */
@NullMarked
package org.lemmata.checker.internal.cli;

import org.jspecify.annotations.NullMarked;
