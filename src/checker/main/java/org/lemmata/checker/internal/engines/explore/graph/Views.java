package org.lemmata.checker.internal.engines.explore.graph;

import org.jspecify.annotations.Nullable;

/** A view is a set of events that has some first ones of each thread, kept as their counts. None is ever changed. */
final class Views {
    private Views() {}

    static int[] join(int[] view, int @Nullable [] other) {
        int[] joined = view;
        for (int thread = 0; other != null && thread < view.length; thread++) {
            if (other[thread] > joined[thread]) {
                joined = joined == view ? view.clone() : joined;
                joined[thread] = other[thread];
            }
        }
        return joined;
    }

    static int[] with(int[] view, int thread, int count) {
        int[] more = view.clone();
        more[thread] = count;
        return more;
    }
}
