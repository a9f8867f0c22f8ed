package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.base.watch.Access;
import org.lemmata.checker.internal.base.watch.Access.Kind;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.saved.Probe.Aspect;

/** The inputs of one result: those that were known before it ran, and those that its engines were seen to ask for. */
final class Observed {
    /** No file has this for its digest. */
    private static final String CHANGED = "changed during the run";

    private final Project project;
    private final JavaUses java;
    private final Probes probes;
    private final Libraries.Reach libraries;
    private final Map<String, String> inputs;
    private Set<String> written = Set.of();

    /** The class files that were looked for among the project's, as that of every class that is loaded is. */
    private Set<String> sought = Set.of();

    private Optional<String> obstacle = Optional.empty();

    Observed(Project project, JavaUses java, Probes probes, Libraries.Reach libraries, Map<String, String> known) {
        this.project = project;
        this.java = java;
        this.probes = probes;
        this.libraries = libraries;
        this.inputs = new TreeMap<>(known);
    }

    Map<String, String> inputs() {
        return inputs;
    }

    /** Why those may not be all, so that the result cannot be used again. */
    Optional<String> obstacle() {
        return obstacle;
    }

    /** Adds what the latest check asked for, and what it may have been left by those before it in its JVM. */
    Observed ofLatest(Footprint footprint) {
        written = subjects(footprint, Kind.WRITE);
        sought = subjects(footprint, Kind.READ_COMPILED);
        footprint.own().forEach(this::add);
        Optional<String> own = obstacle;
        // What is added can bring in more sources, and so more that is shared.
        int known;
        do {
            known = inputs.size();
            footprint.earlier().stream().filter(this::isShared).forEach(this::add);
        } while (inputs.size() > known);
        obstacle = own.or(() -> obstacle.map(why -> "it shares code with an earlier check that is not cached: " + why));
        return this;
    }

    Observed ofAll(Footprint footprint) {
        written = subjects(footprint, Kind.WRITE);
        all(footprint).forEach(this::add);
        return this;
    }

    private static Stream<Access> all(Footprint footprint) {
        return Stream.concat(footprint.earlier().stream(), footprint.own().stream());
    }

    private static Set<String> subjects(Footprint footprint, Kind kind) {
        return all(footprint)
                .filter(access -> access.kind() == kind)
                .map(Access::subject)
                .collect(toSet());
    }

    /**
     * Code that has asked for something can keep the answer, and not ask again. That matters if this check can run the
     * same code: a library, an engine, or one of its own sources. But the engines look up each check's classes afresh.
     */
    private boolean isShared(Access earlier) {
        if (!earlier.users().isEmpty()) {
            return earlier.users().stream().map(java::declaring).anyMatch(files -> files.isEmpty() || usesAny(files));
        }
        if (earlier.kind() == Kind.READ_COMPILED && earlier.modified() != 0) {
            return libraries.linkingTo(earlier.subject()).stream().anyMatch(sought::contains);
        }
        return earlier.kind() != Kind.CLASS;
    }

    private boolean usesAny(List<Path> sources) {
        return sources.stream().map(project::nameOf).anyMatch(inputs::containsKey);
    }

    private void add(Access access) {
        switch (access.kind()) {
            case READ -> addFile(Aspect.FILE, access);
            case LIST -> addFile(Aspect.FOLDER, access);
            case CLASS, READ_COMPILED -> addCompiled(access.subject());
            case LIST_COMPILED -> {
                String name = access.subject().replace('/', '.');
                add(new Probe(Aspect.PACKAGE, name));
                addSources(java.from(java.within(name)));
            }
            case VARIABLE -> add(new Probe(Aspect.VARIABLE, access.subject()));
            case UNTRACKED -> obstacle = Optional.of(access.subject());
            case WRITE -> {}
        }
    }

    /** Each class of a library is first looked for among the project's. One input stands for a whole package of those. */
    private void addCompiled(String path) {
        String name = path.replaceFirst("\\.(class|java)$", "").replace('/', '.');
        if (path.endsWith(".class") || path.endsWith(".java")) {
            String inPackage = name.substring(0, Math.max(0, name.lastIndexOf('.')));
            if (java.within(inPackage).isEmpty()) {
                add(new Probe(Aspect.PACKAGE, inPackage));
                return;
            }
            List<Path> declaring = java.declaring(name);
            if (declaring.isEmpty() || !declaring.stream().allMatch(file -> usesAny(List.of(file)))) {
                add(new Probe(Aspect.CLASS, name));
                addSources(java.from(declaring));
            }
        } else if (path.matches("[\\p{L}\\p{N}_$/]+")) {
            add(new Probe(Aspect.PACKAGE, name));
        }
    }

    private void addSources(Collection<Path> files) {
        files.forEach(file -> inputs.put(project.nameOf(file), probes.source(file)));
    }

    private void add(Probe probe) {
        inputs.computeIfAbsent(probe.toString(), name -> probes.value(probe));
    }

    private void addFile(Aspect aspect, Access access) {
        Path file = Path.of(access.subject());
        if (aspect == Aspect.FILE && libraries.covers(file)) {
            return;
        }
        String value = probes.value(new Probe(aspect, file.toString()));
        if (value.equals(Probes.UNTRACKABLE)) {
            obstacle = Optional.of("it reads " + file + ", which is too large or no ordinary file");
        } else if (written.contains(access.subject()) && Files.isRegularFile(file)) {
            obstacle = Optional.of("it both reads and writes " + file);
        } else if (!isAsItWas(aspect, access)) {
            obstacle = Optional.of(file + " changed while it ran");
            // A file that the check itself writes does not outdate it.
            if (written.stream().map(Path::of).noneMatch(path -> path.equals(file) || file.equals(path.getParent()))) {
                libraries.namesOf(file).forEach(name -> inputs.put(new Probe(aspect, name).toString(), CHANGED));
            }
        } else {
            libraries.namesOf(file).forEach(name -> inputs.putIfAbsent(new Probe(aspect, name).toString(), value));
        }
    }

    /** Of a folder that was not listed, only that it is there can matter. */
    private static boolean isAsItWas(Aspect aspect, Access access) {
        Path file = Path.of(access.subject());
        return file.toFile().lastModified() == access.modified()
                || (aspect == Aspect.FILE && access.modified() != 0 && Files.isDirectory(file));
    }
}
