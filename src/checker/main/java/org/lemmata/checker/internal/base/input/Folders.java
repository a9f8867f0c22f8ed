package org.lemmata.checker.internal.base.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the user's files. */
public final class Folders {
    private Folders() {}

    /** The files at any depth below a folder that have one of the extensions, in order, hidden ones apart. */
    public static List<Path> files(Path folder, String... extensions) {
        return everyFile(folder).stream()
                .filter(path -> !path.getFileName().toString().startsWith("."))
                .filter(path -> Stream.of(extensions).anyMatch(path.toString()::endsWith))
                .toList();
    }

    /** The same, whatever their names. */
    public static List<Path> everyFile(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !Files.isDirectory(path)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Location.display(folder) + ": cannot be listed: " + e.getMessage());
        }
    }
}
