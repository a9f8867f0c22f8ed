package org.lemmata.checker.internal.engines.lockstep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.ClassRoots;
import org.lemmata.checker.internal.base.java.LabelComment;

/**
 * The comments, such as {@code // ReadHead} or {@code // ReadHead, Leave}, that end lines of the Java. Where the words
 * are labels, the line's access may be one of those steps and no other. This tells apart two reads whose order would show nowhere else.
 */
final class Marks {

    private final ClassRoots roots;
    private final Map<Access, List<String>> known = new HashMap<>();

    Marks(ClassRoots roots) {
        this.roots = roots;
    }

    /** The words on an access's line, if any. A library has no sources. */
    List<String> on(Access access) {
        return known.computeIfAbsent(access, this::read);
    }

    private List<String> read(Access access) {
        Path source = roots.project().resolve(access.file());
        if (roots.hasLibraries() && !Files.exists(source)) {
            return List.of();
        }
        try {
            List<String> lines = Files.readAllLines(source);
            return LabelComment.on(lines.get(access.line() - 1));
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "There is no " + access.file() + " in the folders of 'sources'; does its package match its folder?",
                    e);
        }
    }
}
