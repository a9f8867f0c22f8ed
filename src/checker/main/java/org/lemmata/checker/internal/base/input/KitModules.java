package org.lemmata.checker.internal.base.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lemmata.kit.Fields;

/**
 * The TLA+ modules in the kit's jar. Each is given a path in a folder that is on no disk, and {@link Sources} serves its
 * text. So it is guarded, digested, shown and mutated as a project's own module is, under a name that is the same wherever
 * Lemmata is installed.
 */
public final class KitModules {
    private static final String RESOURCES = "org/lemmata/kit/tla";
    private static final String PREFIX = "lemmata-kit:";
    private static final Path FOLDER = Path.of("/(lemmata-kit)").toAbsolutePath();

    private KitModules() {}

    /** Read when first needed, which a child JVM never does. */
    private static final class Texts {
        static final Map<Path, String> BY_FILE = read();
    }

    public static List<String> names() {
        return Texts.BY_FILE.keySet().stream()
                .map(file -> file.getFileName().toString().replace(".tla", ""))
                .toList();
    }

    /** The module of this name, if the kit has one. */
    public static Optional<Path> module(String name) {
        return names().contains(name) ? Optional.of(FOLDER.resolve(name + ".tla")) : Optional.empty();
    }

    /** Such as {@code lemmata-kit:Machine.tla}, if the file is the kit's. */
    public static Optional<String> nameOf(Path file) {
        return file.startsWith(FOLDER) ? Optional.of(PREFIX + file.getFileName()) : Optional.empty();
    }

    /** The reverse of {@link #nameOf}. */
    public static Optional<Path> fileNamed(String name) {
        return Texts.BY_FILE.keySet().stream()
                .filter(file -> name.equals(PREFIX + file.getFileName()))
                .findFirst();
    }

    static Optional<String> text(Path file) {
        return file.startsWith(FOLDER) ? Optional.ofNullable(Texts.BY_FILE.get(file)) : Optional.empty();
    }

    private static Map<Path, String> read() {
        try {
            Path kit = Path.of(requireNonNull(Fields.class.getProtectionDomain().getCodeSource())
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(kit)) {
                return read(kit.resolve(RESOURCES));
            }
            try (FileSystem jar = FileSystems.newFileSystem(kit)) {
                return read(jar.getPath(RESOURCES));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The kit's modules cannot be read", e);
        }
    }

    private static Map<Path, String> read(Path folder) {
        Map<Path, String> texts = new TreeMap<>();
        for (Path file : Folders.files(folder, ".tla")) {
            texts.put(FOLDER.resolve(file.getFileName().toString()), TextFile.read(file));
        }
        return texts;
    }
}
