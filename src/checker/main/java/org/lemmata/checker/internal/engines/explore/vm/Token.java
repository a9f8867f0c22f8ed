package org.lemmata.checker.internal.engines.explore.vm;

/** An object of the JDK, such as a {@code VarHandle}, that has no fields here. Only intrinsics know its content. */
record Token(String className, Object content) {}
