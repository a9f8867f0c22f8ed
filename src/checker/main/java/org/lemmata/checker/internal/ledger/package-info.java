/** Internal: a project's claims, and the checks and mutants that they name. */
@NullMarked
package org.lemmata.checker.internal.ledger;

import org.jspecify.annotations.NullMarked;
