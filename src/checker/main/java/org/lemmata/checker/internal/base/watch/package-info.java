/** Internal: what a child JVM loads, opens and fails to find, as an agent in it reports. */
@NullMarked
package org.lemmata.checker.internal.base.watch;

import org.jspecify.annotations.NullMarked;
