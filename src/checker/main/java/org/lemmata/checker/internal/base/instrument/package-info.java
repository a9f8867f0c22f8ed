/** Internal: rewriting a project's bytecode, so that a listener hears of each access before it is made. */
@NullMarked
package org.lemmata.checker.internal.base.instrument;

import org.jspecify.annotations.NullMarked;
