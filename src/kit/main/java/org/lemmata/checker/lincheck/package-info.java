/** What a harness gives to the Lincheck engine. */
@NullMarked
package org.lemmata.checker.lincheck;

import org.jspecify.annotations.NullMarked;
