package org.lemmata.checker.internal.base.instrument;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where the classes are that get instrumented: the project's folder, and the jars that hold its algorithm. A jar is taken
 * whole, since its classes share packages and types.
 *
 * @param all that folder first
 */
public record ClassRoots(List<Path> all) {
    private static final String CHECKER = "org.lemmata.checker.";

    /** The roots of the named classes. Any that the loader does not find, or that are the JDK's, are in no root. */
    public static ClassRoots of(Path project, List<String> names, ClassLoader loader)
            throws IOException, URISyntaxException {
        Set<Path> libraries = new LinkedHashSet<>();
        for (String name : names) {
            Optional<CodeSource> source = sourceOf(name, loader);
            if (source.isPresent() && !Files.exists(project.resolve(file(name))) && !name.startsWith(CHECKER)) {
                libraries.add(Path.of(source.get().getLocation().toURI()));
            }
        }
        List<Path> roots = new ArrayList<>(List.of(project));
        for (Path library : libraries) {
            roots.add(
                    Files.isDirectory(library)
                            ? library
                            : FileSystems.newFileSystem(library).getPath("/"));
        }
        return new ClassRoots(roots);
    }

    private static Optional<CodeSource> sourceOf(String name, ClassLoader loader) {
        try {
            return Optional.<Class<?>>of(Class.forName(name, false, loader))
                    .filter(type -> !type.getModule().isNamed())
                    .map(type -> type.getProtectionDomain().getCodeSource());
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** It has the sources beside the classes. */
    public Path project() {
        return all.get(0);
    }

    public boolean hasLibraries() {
        return all.size() > 1;
    }

    /** The name may have dots or slashes. */
    public boolean has(String name) {
        return all.stream().anyMatch(root -> Files.exists(root.resolve(file(name))));
    }

    static String file(String name) {
        return name.replace('.', '/') + ".class";
    }
}
