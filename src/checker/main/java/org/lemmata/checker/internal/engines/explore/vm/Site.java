package org.lemmata.checker.internal.engines.explore.vm;

/** A line of source code. */
public record Site(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
