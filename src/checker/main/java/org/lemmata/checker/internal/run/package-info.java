/** Internal: from claims to checks to verdicts. */
@NullMarked
package org.lemmata.checker.internal.run;

import org.jspecify.annotations.NullMarked;
