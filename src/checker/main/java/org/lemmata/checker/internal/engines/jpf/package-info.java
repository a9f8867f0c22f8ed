/** Internal: Java PathFinder, which users bring themselves, and which is therefore called by reflection. */
@NullMarked
package org.lemmata.checker.internal.engines.jpf;

import org.jspecify.annotations.NullMarked;
