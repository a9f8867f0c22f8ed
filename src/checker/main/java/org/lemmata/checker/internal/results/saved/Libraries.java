package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.watch.RealPaths;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.project.Project;

/** The user's jars and class folders. Engines read these where they are, so they can change under a run. */
final class Libraries {
    private final Project project;
    private final Path realRoot;

    private final Map<Path, String> digests = new HashMap<>();
    private final Map<Path, List<String>> manifests = new HashMap<>();
    private final Map<Path, String> stamps = new HashMap<>();
    private @Nullable Map<String, Set<String>> links;

    Libraries(Project project) {
        this.project = project;
        this.realRoot = RealPaths.of(project.root());
    }

    /** The libraries that some checks can load from. */
    Reach of(List<Check> checks) {
        Map<Path, String> whole = new HashMap<>();
        Map<Path, String> all = new HashMap<>();
        if (checks.stream().anyMatch(check -> check.tlaModel().isPresent())) {
            all.putAll(withManifests(project.toolbox().ownJars()));
            // TLC compiles nothing, so of a folder it is enough to know what it reads.
            all.keySet().stream()
                    .filter(entry -> !Files.isDirectory(entry))
                    .forEach(entry -> whole.put(entry, all.get(entry)));
        }
        if (checks.stream().anyMatch(check -> check.side() == Side.JAVA)) {
            whole.putAll(withManifests(project.classpath()));
        }
        all.putAll(whole);
        return new Reach(whole, all.keySet());
    }

    /** Entries of a class path, and those that their manifests add, whether or not they exist. */
    final class Reach {
        private final Map<Path, String> whole;
        private final List<Path> covered;
        private final List<Path> entries;

        /** @param whole those of which every file is an input, with their names */
        private Reach(Map<Path, String> whole, Set<Path> entries) {
            this.whole = whole;
            this.covered = withRealPaths(whole.keySet());
            this.entries = withRealPaths(entries);
        }

        /** A digest of each file that is an input, by its name. */
        Map<String, String> inputs() {
            Map<String, String> inputs = new HashMap<>();
            whole.forEach((entry, name) -> {
                stamps.computeIfAbsent(entry, Libraries::stamp);
                for (Path file : files(entry)) {
                    String below = entry.relativize(file).toString().replace(File.separatorChar, '/');
                    inputs.put(name.isEmpty() || below.isEmpty() ? name + below : name + "/" + below, digest(file));
                }
            });
            return inputs;
        }

        /** Whether {@link #inputs} tells what is at this path. */
        boolean covers(Path file) {
            return covered.stream().anyMatch(file::startsWith);
        }

        /**
         * The names to watch a file under. A child starts in a temporary folder, so it has the file's absolute path. That
         * may be written out somewhere, and stay the same in a copy of the project; or be worked out from where a library
         * is, and follow the copy.
         */
        List<String> namesOf(Path file) {
            Path near = inProject(file);
            if (entries.stream().anyMatch(file::startsWith)) {
                return List.of(project.nameOf(near));
            }
            return near.startsWith(project.root()) || leavesProject()
                    ? List.of(file.toString(), project.nameOf(near))
                    : List.of(file.toString());
        }

        private boolean leavesProject() {
            return Stream.concat(project.classpath().stream(), project.toolbox().ownJars().stream())
                    .anyMatch(entry -> entries.contains(entry) && !entry.startsWith(project.root()));
        }

        /** The libraries' classes that refer to a class, which the JVM finds for them without asking if it is loaded. */
        Set<String> linkingTo(String classFile) {
            if (links == null) {
                Map<String, Set<String>> found = new HashMap<>();
                withManifests(project.classpath()).keySet().stream()
                        .flatMap(entry -> files(entry).stream())
                        .forEach(file -> Jars.addLinks(file, found));
                links = found;
            }
            return links.getOrDefault(classFile, Set.of());
        }
    }

    private static List<Path> withRealPaths(Set<Path> paths) {
        return paths.stream()
                .flatMap(path -> Stream.of(path, RealPaths.of(path)))
                .distinct()
                .toList();
    }

    /**
     * For a jar that is a link, the compiler looks for what its manifest names beside the link, and the JVM beside the
     * jar itself. Each entry gets a name that stays when the project is moved.
     */
    private Map<Path, String> withManifests(List<Path> classpath) {
        Map<Path, String> entries = new HashMap<>();
        // A link can lead back to its own folder, and give one jar ever longer paths.
        Set<List<Path>> read = new HashSet<>();
        classpath.forEach(entry -> entries.put(entry, project.nameOf(entry)));
        Deque<Path> pending = new ArrayDeque<>(classpath);
        while (!pending.isEmpty()) {
            Path jar = pending.remove();
            if (!read.add(List.of(RealPaths.of(jar.resolveSibling("")), RealPaths.of(jar)))) {
                continue;
            }
            boolean named = project.nameOf(jar).equals(entries.get(jar));
            for (String item : manifests.computeIfAbsent(jar, Jars::classPathOf)) {
                Path beside = jar.resolveSibling(item).normalize();
                Path real = inProject(RealPaths.of(jar).resolveSibling(item).normalize());
                boolean same = RealPaths.of(beside).equals(RealPaths.of(real));
                for (Path added : same ? List.of(beside) : List.of(beside, real)) {
                    String name = added.startsWith(project.root())
                                    || (named
                                            && added.equals(beside)
                                            && !Path.of(item).isAbsolute())
                            ? project.nameOf(added)
                            : entries.get(jar) + " -> " + item + (added.equals(beside) ? "" : ", through its link");
                    if (entries.putIfAbsent(added, name) == null) {
                        pending.add(added);
                    }
                }
            }
        }
        return entries;
    }

    /** A real path, as it is seen from the project's root if it is below that. */
    private Path inProject(Path real) {
        return real.startsWith(realRoot) ? project.root().resolve(realRoot.relativize(real)) : real;
    }

    String digest(Path file) {
        stamps.computeIfAbsent(file, Libraries::stamp);
        return digests.computeIfAbsent(file, Digests::of);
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
