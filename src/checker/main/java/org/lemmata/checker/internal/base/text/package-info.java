/** Internal: numbers, columns and paragraphs. */
@NullMarked
package org.lemmata.checker.internal.base.text;

import org.jspecify.annotations.NullMarked;
