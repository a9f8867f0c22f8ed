package org.lemmata.checker.internal.base.instrument;

/** A class of the checker's that instrumented code may use freely, since its objects never change. */
public interface Immutable {}
