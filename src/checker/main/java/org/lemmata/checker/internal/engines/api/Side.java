package org.lemmata.checker.internal.engines.api;

/** What a check, and so its result, is about. */
public enum Side {
    SPEC,
    JAVA
}
