package org.lemmata.checker.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import picocli.CommandLine.TypeConversionException;

/** A file that the user asked for. It is vetted as the arguments are read, so that no long run ends with nowhere to go. */
record OutputFile(Path path) {

    static OutputFile of(String name) {
        Path path = Path.of(name).toAbsolutePath();
        if (name.matches("(?is).*\\.(tla|cfg|ya?ml|java)")) {
            throw new TypeConversionException(name + " looks like a source file, and would be overwritten");
        }
        if (!canBeWritten(path)) {
            throw new TypeConversionException("cannot write a file at " + name);
        }
        return new OutputFile(path);
    }

    /** For a command that writes several files, to ask of each before it writes any. */
    static void requireNew(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(Location.display(file) + " is there already, so nothing was written");
        }
        if (!canBeWritten(file)) {
            throw new InputException("Cannot write " + Location.display(file) + ", so nothing was written");
        }
    }

    private static boolean canBeWritten(Path file) {
        Path path = file.toAbsolutePath();
        Path nearest = path;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return Files.isDirectory(nearest) != nearest.equals(path) && Files.isWritable(nearest);
    }

    void write(String text) {
        try {
            if (!Files.exists(path.resolveSibling(""))) {
                Files.createDirectories(path.getParent());
            }
            Files.writeString(path, text);
        } catch (IOException e) {
            throw new InputException("Cannot write " + Location.display(path) + ": " + e);
        }
    }
}
