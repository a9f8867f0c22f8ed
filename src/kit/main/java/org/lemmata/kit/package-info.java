/** What harnesses build on. Lock-step watches this package, and those below it, as it does a project's own classes. */
@NullMarked
package org.lemmata.kit;

import org.jspecify.annotations.NullMarked;
