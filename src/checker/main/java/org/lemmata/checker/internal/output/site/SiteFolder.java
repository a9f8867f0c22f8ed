package org.lemmata.checker.internal.output.site;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.project.Project;

/** Where a site goes. It lists what it writes there, and replaces or deletes nothing else. */
public final class SiteFolder {
    private static final String LIST = ".lemmata-report";

    private static final String LOCK = ".lemmata-lock";

    private final Path folder;

    private SiteFolder(Path folder) {
        this.folder = folder;
    }

    public static SiteFolder in(Project project) {
        Output output = new Output(project.root(), true, warning -> {});
        try {
            output.make();
        } catch (IOException e) {
            throw new InputException("Cannot write in the project; name another folder with --out: " + e);
        }
        return at(output.resolve("report"));
    }

    /** It is claimed at once, so that no long run ends with nowhere to go. */
    public static SiteFolder at(Path path) {
        Path folder = path.toAbsolutePath().normalize();
        try {
            Files.createDirectories(folder);
            if (!Files.exists(folder.resolve(LIST))) {
                if (!names(folder).isEmpty()) {
                    throw new InputException(Location.display(folder) + " is not empty, and holds no earlier report");
                }
                Files.writeString(folder.resolve(LIST), "");
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
        return new SiteFolder(folder);
    }

    /** Returns the front page. Two commands take turns. */
    public Path write(Map<String, String> files) {
        try (FileChannel turn =
                        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock held = turn.lock()) {
            Set<String> own = new TreeSet<>(Files.readAllLines(folder.resolve(LIST)));
            for (String name : names(folder)) {
                if (files.containsKey(name) && !own.contains(name)) {
                    throw new InputException(
                            Location.display(folder.resolve(name)) + " is not the report's, and would be overwritten");
                }
            }
            for (String name : names(folder)) {
                if (own.contains(name)) {
                    Files.delete(folder.resolve(name));
                }
            }
            Files.write(folder.resolve(LIST), files.keySet());
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
        return folder.resolve(Urls.FRONT);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static InputException cannotWrite(Path folder, IOException cause) {
        return new InputException("Cannot write a report in " + Location.display(folder) + ": " + cause);
    }
}
