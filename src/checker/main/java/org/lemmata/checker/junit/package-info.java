/** The JUnit 5 bridge: a project's claims as tests. */
@NullMarked
package org.lemmata.checker.junit;

import org.jspecify.annotations.NullMarked;
