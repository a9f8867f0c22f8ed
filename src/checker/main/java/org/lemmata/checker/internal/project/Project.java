package org.lemmata.checker.internal.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.KitModules;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.tla.Toolbox;

/**
 * A folder with a {@code lemmata.yaml}.
 *
 * @param javaSources the folders that are compiled for Java checks
 * @param javaFiles those in them when the command started
 * @param classpath the libraries that those need, beyond the checker's own
 */
public record Project(Path root, List<Path> javaSources, List<Path> javaFiles, List<Path> classpath, Toolbox toolbox) {
    private static final String FILE = "lemmata.yaml";

    public static Project at(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        if (!Files.exists(root.resolve(FILE))) {
            throw new InputException(Location.display(root) + " is not a Lemmata project: it has no " + FILE);
        }
        Yaml yaml = Yaml.read(root.resolve(FILE)).allowing("format", "sources", "classpath", "tlc", "modules");
        List<Path> folders = paths(root, yaml.list("sources"));
        return new Project(
                root,
                folders,
                folders.stream()
                        .flatMap(source -> Folders.files(source, ".java").stream())
                        .distinct()
                        .toList(),
                paths(root, yaml.list("classpath")),
                Toolbox.BUNDLED.with(yaml.find("tlc").map(jar -> path(root, jar)), paths(root, yaml.list("modules"))));
    }

    public Project with(Toolbox other) {
        return new Project(root, javaSources, javaFiles, classpath, other);
    }

    /** The nearest folder at or above a path that is a project. */
    public static Optional<Path> enclosing(Path path) {
        return Stream.iterate(path.toAbsolutePath().normalize(), folder -> folder != null, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(FILE)))
                .findFirst();
    }

    private static List<Path> paths(Path root, List<Yaml> entries) {
        return entries.stream().map(entry -> path(root, entry)).toList();
    }

    private static Path path(Path root, Yaml entry) {
        Path path = root.resolve(entry.text()).normalize();
        if (!Files.exists(path)) {
            throw entry.error(entry.text() + " does not exist");
        }
        return path;
    }

    /** A file's path from the root, with slashes. A module of the kit has a name of its own. */
    public String nameOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return KitModules.nameOf(absolute)
                .orElseGet(() -> root.relativize(absolute).toString().replace(File.separatorChar, '/'));
    }

    /** The reverse of {@link #nameOf}. */
    public Path fileNamed(String name) {
        return KitModules.fileNamed(name).orElseGet(() -> root.resolve(name));
    }

    /** Where the tours and the drawings are. */
    public Path teaching() {
        return root.resolve("teaching");
    }

    public Path proofs() {
        return root.resolve("proofs");
    }

    public Path models() {
        return root.resolve("models");
    }

    public Path models(String system) {
        return models().resolve(system);
    }

    /** Where a system's modules are looked for, in order. */
    List<Path> libraries(String system) {
        return List.of(models(system), root.resolve("specs").resolve(system), root.resolve("specs/lib"));
    }

    /** The same for a module, whose folder is named for its system. */
    public List<Path> librariesFor(Path module) {
        return libraries(String.valueOf(
                module.toAbsolutePath().normalize().resolveSibling("").getFileName()));
    }

    /** Whether a file is among this project's specifications and models. */
    public boolean owns(Path module) {
        Path file = module.toAbsolutePath().normalize();
        return file.startsWith(root.resolve("specs")) || file.startsWith(root.resolve("models"));
    }

    public List<Path> modules() {
        return Stream.of("specs", "models")
                .flatMap(folder -> Folders.files(root.resolve(folder), ".tla").stream())
                .toList();
    }

    /** A nested class is written {@code Outer$Inner}. */
    public Optional<Path> sourceOf(String className) {
        return Stream.of(className, className.replaceFirst("\\$.*", ""))
                .flatMap(name -> javaSources.stream().map(folder -> folder.resolve(name.replace('.', '/') + ".java")))
                .filter(javaFiles::contains)
                .findFirst();
    }
}
