/**
 * Internal: executions as graphs, the memory model that says which of them are possible, and the search that finds each
 * of those once.
 *
 * <p>An execution is each thread's events in program order, the write that each read takes its value from, and for each
 * location an order of its writes. The model is RC11, of Lahav, Vafeiadis, Kang, Hur and Dreyer, <i>Repairing Sequential
 * Consistency in C/C++11</i> (2017), with the changes for Java that {@code docs/memory-model.md} lists.
 */
@NullMarked
package org.lemmata.checker.internal.engines.explore.graph;

import org.jspecify.annotations.NullMarked;
