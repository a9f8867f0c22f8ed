/** The checks of the Java group lock, which {@code proofs/gme} cites. */
@NullMarked
package org.lemmata.harnesses.gme;

import org.jspecify.annotations.NullMarked;
