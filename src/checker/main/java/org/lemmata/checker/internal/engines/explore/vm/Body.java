package org.lemmata.checker.internal.engines.explore.vm;

/** What runs when a method is called. */
sealed interface Body permits Code, Intrinsic {}
