/** Internal: the list of engines. Each is a package below this one, and nothing else names it. */
@NullMarked
package org.lemmata.checker.internal.engines;

import org.jspecify.annotations.NullMarked;
