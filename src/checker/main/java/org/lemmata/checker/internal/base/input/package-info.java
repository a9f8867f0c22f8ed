/** Internal: reading the files that users write. */
@NullMarked
package org.lemmata.checker.internal.base.input;

import org.jspecify.annotations.NullMarked;
