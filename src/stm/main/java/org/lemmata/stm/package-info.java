/** The red-black tree on software transactional memory. */
@NullMarked
package org.lemmata.stm;

import org.jspecify.annotations.NullMarked;
