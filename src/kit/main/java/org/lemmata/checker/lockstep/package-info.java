/** What a harness gives to the lock-step engine. */
@NullMarked
package org.lemmata.checker.lockstep;

import org.jspecify.annotations.NullMarked;
