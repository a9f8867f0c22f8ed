package org.lemmata.harnesses.gme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request's session. It remembers what it was compared with, and so shows the iterations of the entry loop: each
 * compares it with the head's, unless the head is the lock's first node or the request's own.
 */
final class Key {
    final List<Key> comparedWith = new ArrayList<>();
    final String session;

    Key(String session) {
        this.session = session;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && comparedWith.add(key) && key.session.equals(session);
    }

    @Override
    public int hashCode() {
        return session.hashCode();
    }
}
