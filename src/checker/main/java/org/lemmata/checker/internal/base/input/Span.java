package org.lemmata.checker.internal.base.input;

import java.nio.file.Path;

/** Lines of a file, from the first to the last, counted from 1. */
public record Span(Path file, int first, int last) {}
