package org.lemmata.checker.internal.output.excerpt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Playback;
import org.lemmata.checker.internal.project.Project;

/** The text of the lines that a check of the Java ran. A line names no package, so only what the check uses is searched. */
public final class LineSources {
    private final Sources sources;
    private final Set<Path> used;

    /** @param sources with a mutant's edits, if the check ran with them */
    public LineSources(Project project, Sources sources, Check check) {
        this.sources = sources;
        this.used = new JavaUses(project.javaFiles(), sources)
                .named(project.sourceOf(check.subject().replaceFirst("#.*", "")).stream()
                        .toList());
    }

    /** Nothing, unless just one of those files has its name. */
    public Optional<String> of(Playback.Line line) {
        List<Path> files = used.stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(line.file()))
                .toList();
        return files.size() != 1 || line.number() < 1
                ? Optional.empty()
                : sources.text(files.get(0))
                        .lines()
                        .skip(line.number() - 1)
                        .findFirst()
                        .map(String::strip);
    }
}
