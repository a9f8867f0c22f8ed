package org.lemmata.checker.internal.engines.jpf;

import java.util.List;

/** What a listener adds to JPF's output, on a line of its own. */
enum Remark {
    /** The program failed in a way that JPF takes for no error. */
    FAILURE,
    /** What JPF says after this means nothing. */
    DOUBT,
    /** A pass is only a sample. */
    GAP,
    /** What the calls of a scenario gave in one run. */
    HISTORY;

    String line(String text) {
        return "\nLemmata " + name() + ": " + text + "\n";
    }

    void print(String text) {
        System.out.print(line(text));
    }

    List<String> in(String output) {
        String start = line("").strip();
        return output.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()).strip())
                .distinct()
                .toList();
    }
}
