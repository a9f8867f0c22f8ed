/** Internal: what an engine is, and what it is given and gives back. The rest of the checker knows only this. */
@NullMarked
package org.lemmata.checker.internal.engines.api;

import org.jspecify.annotations.NullMarked;
