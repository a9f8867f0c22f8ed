/** Internal: each check's result, from the cache or its engine, and the verdicts that follow. */
@NullMarked
package org.lemmata.checker.internal.results;

import org.jspecify.annotations.NullMarked;
