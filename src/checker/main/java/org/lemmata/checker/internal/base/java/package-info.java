/** Internal: compiling a project's Java, and reading its sources. */
@NullMarked
package org.lemmata.checker.internal.base.java;

import org.jspecify.annotations.NullMarked;
