/** Internal: what the engines of Java share: a child JVM that runs checks and reports on each. */
@NullMarked
package org.lemmata.checker.internal.engines.jvm;

import org.jspecify.annotations.NullMarked;
