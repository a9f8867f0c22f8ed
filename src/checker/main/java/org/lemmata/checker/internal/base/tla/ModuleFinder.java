package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification.Source;
import util.FilenameToStream;

/** Serves the parser clean copies of the modules that it asks for, and remembers which of the user's and the kit's those were. */
final class ModuleFinder implements FilenameToStream {
    private static final Pattern HEADER = Pattern.compile("----\\s*MODULE");

    final Map<String, Source> found = new LinkedHashMap<>();

    /** The parser would hide an exception, so it is kept here. */
    @Nullable
    InputException unreadable;

    private final List<Path> folders;
    private final Toolbox toolbox;
    private final Sources sources;
    private final Workspace workspace;
    private final Path copies;

    ModuleFinder(List<Path> folders, Toolbox toolbox, Sources sources, Workspace workspace, Path copies) {
        this.toolbox = toolbox;
        this.folders = folders;
        this.sources = sources;
        this.workspace = workspace;
        this.copies = copies;
    }

    @Override
    public File resolve(String filename, boolean isModule) {
        String name = filename.replaceFirst("\\.tla$", "");
        Path copy = copies.resolve(name + ".tla");
        try {
            own(name).or(() -> toolbox.module(name)).ifPresent(text -> workspace.write(copy, text));
        } catch (InputException e) {
            unreadable = e;
        }
        return copy.toFile();
    }

    private Optional<String> own(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name + ".tla"))
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> toolbox.kitModule(name))
                .map(file -> found.computeIfAbsent(name, key -> read(file, name)))
                .map(Source::text);
    }

    /** The parser crashes on a file without a module. */
    private Source read(Path file, String name) {
        String text = Specification.clean(file, sources.text(file));
        if (!HEADER.matcher(text).find()) {
            throw new Location(file, 1).error("there is no module here; start it with ---- MODULE " + name + " ----");
        }
        return new Source(file, text);
    }

    @Override
    public String getFullPath() {
        return folders.stream().map(Location::display).collect(joining(", "));
    }

    @Override
    public boolean isStandardModule(String name) {
        return !found.containsKey(name);
    }
}
