/** Internal: driving real classes along a specification's state graph, one shared access at a time. */
@NullMarked
package org.lemmata.checker.internal.engines.lockstep;

import org.jspecify.annotations.NullMarked;
