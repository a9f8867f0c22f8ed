package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.base.watch.RealPaths;
import org.lemmata.checker.internal.project.Project;

/** Today's answer to each {@link Probe}. */
final class Probes {
    /** The answer for a pipe, a device, or a file that would take long to digest. */
    static final String UNTRACKABLE = "untrackable";

    private static final String ABSENT = "absent";
    private static final long LARGEST_FILE = 1L << 30;

    private final Project project;
    private final Sources sources;
    private final JavaUses java;
    private final Map<Object, String> known = new HashMap<>();

    Probes(Project project, Sources sources, JavaUses java) {
        this.project = project;
        this.sources = sources;
        this.java = java;
    }

    /** The digest of a source as this command first read it. */
    String source(Path file) {
        return known.computeIfAbsent(file, key -> Digests.of(sources.text(file)));
    }

    String value(Probe probe) {
        String subject = probe.subject();
        try {
            return switch (probe.aspect()) {
                case FILE -> file(project.root().resolve(subject).normalize());
                case FOLDER -> folder(project.root().resolve(subject).normalize());
                case CLASS -> known.computeIfAbsent(probe, key -> names(java.from(java.declaring(subject))));
                case PACKAGE -> known.computeIfAbsent(probe, key -> names(java.within(subject)));
                case VARIABLE ->
                    Optional.ofNullable(System.getenv(subject)).map(Digests::of).orElse(ABSENT);
            };
        } catch (IOException | UncheckedIOException | InputException | InvalidPathException e) {
            return "unreadable";
        }
    }

    /** For people. A file of the project has one name, though it may be watched under two. */
    String describe(Probe probe) {
        String root = project.root() + project.root().getFileSystem().getSeparator();
        String subject = probe.subject();
        return switch (probe.aspect()) {
            case FILE, FOLDER -> subject.startsWith(root) ? project.nameOf(Path.of(subject)) : subject;
            case CLASS -> "the class " + subject;
            case PACKAGE -> subject.isEmpty() ? "the list of sources" : "the package " + subject;
            case VARIABLE -> "the variable " + subject;
        };
    }

    private String file(Path file) throws IOException {
        String content = content(file);
        return content.equals(UNTRACKABLE) ? content : content + links(file);
    }

    /** A check can ask where a link leads. Those on the way to the project's root are left out, so that it can move. */
    private String links(Path file) throws IOException {
        Path real = RealPaths.of(file);
        Path direct = RealPaths.of(project.root()).resolve(project.nameOf(file)).normalize();
        return (Files.isSymbolicLink(file) ? ", a link to " + Files.readSymbolicLink(file) : "")
                + (real.equals(file) || real.equals(direct) ? "" : ", at " + real);
    }

    private String content(Path file) throws IOException {
        if (!Files.exists(file)) {
            return ABSENT;
        }
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
        if (found.isDirectory()) {
            return "folder";
        }
        return found.isRegularFile() && found.size() <= LARGEST_FILE
                ? known.computeIfAbsent(file + "\0" + found.size() + found.lastModifiedTime(), key -> Digests.of(file))
                : UNTRACKABLE;
    }

    private static String folder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return ABSENT;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return Digests.of(entries.map(entry -> entry.getFileName().toString())
                    .sorted()
                    .collect(joining("\0")));
        }
    }

    private String names(Collection<Path> files) {
        return files.isEmpty()
                ? ABSENT
                : Digests.of(files.stream().map(project::nameOf).sorted().collect(joining("\0")));
    }
}
