/** Internal: the engine that runs a JUnit 5 test. */
@NullMarked
package org.lemmata.checker.internal.engines.junit;

import org.jspecify.annotations.NullMarked;
