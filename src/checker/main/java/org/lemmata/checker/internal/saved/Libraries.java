package org.lemmata.checker.internal.saved;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.cache.Digests;
import org.lemmata.checker.internal.input.Folders;

/** The user's jars and class folders. Engines read these where they are, so they can change under a run. */
final class Libraries {
    private final Optional<Path> jpfHome;
    private final Map<Path, String> digests = new HashMap<>();
    private final Map<Path, String> stamps = new HashMap<>();

    Libraries(Optional<Path> jpfHome) {
        this.jpfHome = jpfHome;
    }

    List<Path> filesIn(List<Path> classpath) {
        classpath.forEach(entry -> stamps.computeIfAbsent(entry, Libraries::stamp));
        return classpath.stream().flatMap(entry -> files(entry).stream()).toList();
    }

    String digest(Path file) {
        stamps.computeIfAbsent(file, Libraries::stamp);
        return digests.computeIfAbsent(file, Digests::of);
    }

    /** Tells one build of Java PathFinder from another, and from none. */
    String jpf() {
        return jpfHome.stream()
                .flatMap(home -> Stream.of(
                                "jpf.properties", "build/jpf.jar", "build/jpf-classes.jar", "build/jpf-annotations.jar")
                        .map(home::resolve))
                .map(this::digest)
                .collect(joining());
    }

    /** Whether none has been written to since it was first looked at. */
    boolean areUntouched() {
        return stamps.entrySet().stream().allMatch(seen -> stamp(seen.getKey()).equals(seen.getValue()));
    }

    private static List<Path> files(Path entry) {
        return Files.isDirectory(entry) ? Folders.files(entry, "") : List.of(entry);
    }

    private static String stamp(Path entry) {
        return files(entry).stream()
                .map(file -> file + " " + file.toFile().length() + " "
                        + file.toFile().lastModified())
                .collect(joining("\n"));
    }
}
