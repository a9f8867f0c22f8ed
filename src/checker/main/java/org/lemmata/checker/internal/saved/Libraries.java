package org.lemmata.checker.internal.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.cache.Digests;
import org.lemmata.checker.internal.input.Folders;
import org.lemmata.checker.internal.input.Mentions;

/** The user's jars and class folders. Engines read these where they are, so they can change under a run. */
final class Libraries {
    private final Optional<Path> jpfHome;
    private final Map<Path, String> digests = new HashMap<>();
    private final Map<Path, List<Path>> added = new HashMap<>();
    private final Map<Path, String> stamps = new HashMap<>();

    Libraries(Optional<Path> jpfHome) {
        this.jpfHome = jpfHome;
    }

    /** The files of these entries, and of those that their manifests add. */
    List<Path> filesIn(List<Path> classpath) {
        Set<Path> entries = Mentions.closure(classpath, entry -> added.computeIfAbsent(entry, Libraries::addedBy));
        entries.forEach(entry -> stamps.computeIfAbsent(entry, Libraries::stamp));
        return entries.stream().flatMap(entry -> files(entry).stream()).toList();
    }

    private static List<Path> addedBy(Path entry) {
        try (JarFile jar = new JarFile(entry.toFile())) {
            return Stream.ofNullable(jar.getManifest())
                    .flatMap(manifest ->
                            Stream.ofNullable(manifest.getMainAttributes().getValue("Class-Path")))
                    .flatMap(Pattern.compile("\\s+")::splitAsStream)
                    .filter(name -> !name.isEmpty())
                    .map(name -> entry.resolveSibling(URLDecoder.decode(
                                    name.replaceFirst("^file:", "").replace("+", "%2B"), UTF_8))
                            .normalize())
                    .toList();
        } catch (IOException | IllegalArgumentException notAJar) {
            return List.of();
        }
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
        return Files.isDirectory(entry) ? Folders.everyFile(entry) : List.of(entry);
    }

    private static String stamp(Path entry) {
        return files(entry).stream()
                .map(file -> file + " " + file.toFile().length() + " "
                        + file.toFile().lastModified())
                .collect(joining("\n"));
    }
}
