/** Internal: compiling a project's Java and running its checks. */
@NullMarked
package org.lemmata.checker.internal.java;

import org.jspecify.annotations.NullMarked;
