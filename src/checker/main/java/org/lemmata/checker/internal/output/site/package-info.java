/** Internal: the report, as a static site. Its templates, styles and scripts are resources of this package. */
@NullMarked
package org.lemmata.checker.internal.output.site;

import org.jspecify.annotations.NullMarked;
