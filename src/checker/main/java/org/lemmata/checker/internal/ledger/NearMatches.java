package org.lemmata.checker.internal.ledger;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What a user may have meant by a name that does not exist. */
final class NearMatches {
    private static final int MOST = 3;

    private NearMatches() {}

    /** The nearest, and any that tie with it, if that is near. */
    static List<String> to(String typed, Collection<String> names) {
        int best = names.stream().mapToInt(name -> distance(typed, name)).min().orElse(0);
        return names.stream()
                .distinct()
                .filter(name -> distance(typed, name) <= Math.min(best, 1 + typed.length() / 4))
                .limit(MOST)
                .toList();
    }

    /** Case does not count, the system may be left out, and a part of a name is one edit from it. */
    private static int distance(String typed, String name) {
        String wanted = typed.toLowerCase(Locale.ROOT).replace(' ', '-');
        String whole = name.toLowerCase(Locale.ROOT);
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        int least = Math.min(edits.apply(wanted, whole), edits.apply(wanted, whole.substring(whole.indexOf('/') + 1)));
        return wanted.length() > 2 && whole.contains(wanted) ? Math.min(least, 1) : least;
    }
}
