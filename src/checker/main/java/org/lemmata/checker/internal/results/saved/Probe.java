package org.lemmata.checker.internal.results.saved;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A question that an engine asked, and that can be asked again to see if the answer is the same. In a saved result it is
 * the name of an input, such as {@code class: demo.Plugin}.
 *
 * @param subject a name, or a path that is absolute or from the project's root
 */
record Probe(Aspect aspect, String subject) {

    /** What is asked. */
    enum Aspect {
        /** Whether there is such a file or folder, a file's bytes, and where any links lead. */
        FILE,
        /** The names in a folder. */
        FOLDER,
        /** Which sources a class is compiled from, if any. */
        CLASS,
        /** Which sources are in a package or below it. */
        PACKAGE,
        /** The value of an environment variable. */
        VARIABLE;

        private String prefix() {
            return name().toLowerCase(Locale.ROOT) + ": ";
        }
    }

    static Optional<Probe> parse(String input) {
        return Stream.of(Aspect.values())
                .filter(aspect -> input.startsWith(aspect.prefix()))
                .map(aspect -> new Probe(aspect, input.substring(aspect.prefix().length())))
                .findFirst();
    }

    @Override
    public String toString() {
        return aspect.prefix() + subject;
    }
}
