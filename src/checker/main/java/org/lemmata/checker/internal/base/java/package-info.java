/** Internal: compiling a project's Java and running its checks. */
@NullMarked
package org.lemmata.checker.internal.base.java;

import org.jspecify.annotations.NullMarked;
