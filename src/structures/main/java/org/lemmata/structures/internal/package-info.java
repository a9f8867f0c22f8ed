/** What the structures share. It is public only so that they can, and is no API. */
@NullMarked
package org.lemmata.structures.internal;

import org.jspecify.annotations.NullMarked;
