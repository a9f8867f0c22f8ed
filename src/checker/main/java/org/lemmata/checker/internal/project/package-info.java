/** Internal: a project's files: its models, its modules and its Java, as they are or with a mutant's edits. */
@NullMarked
package org.lemmata.checker.internal.project;

import org.jspecify.annotations.NullMarked;
