/** What was worked out before, kept under a digest of all that it depends on. */
@NullMarked
package org.lemmata.checker.internal.base.cache;

import org.jspecify.annotations.NullMarked;
