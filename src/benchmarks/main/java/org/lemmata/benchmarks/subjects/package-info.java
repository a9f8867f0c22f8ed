/** What is measured: our structures and their peers. */
@NullMarked
package org.lemmata.benchmarks.subjects;

import org.jspecify.annotations.NullMarked;
