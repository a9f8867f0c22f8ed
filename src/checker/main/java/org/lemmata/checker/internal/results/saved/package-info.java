/** Internal: results that outlast their run, and whether they still speak of today's sources. */
@NullMarked
package org.lemmata.checker.internal.results.saved;

import org.jspecify.annotations.NullMarked;
