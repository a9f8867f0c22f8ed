package org.lemmata.checker.internal.base.process;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A command's folder of temporary files. It has a file that the command keeps locked. The system frees that lock however
 * the command ends, so a later one can tell that the folder is abandoned, and deletes it.
 */
final class TemporaryFolder {
    private static final String LOCK = "lemmata.lock";

    /** In characters below the folder that is being deleted. */
    private static final int DEEPEST = 400;

    /** A process that closes a file loses every lock on it, so this one must know its own folders without opening theirs. */
    private static final String OWN_PREFIX =
            "lemmata-" + ProcessHandle.current().pid() + "-"
                    + ProcessHandle.current()
                            .info()
                            .startInstant()
                            .orElse(Instant.EPOCH)
                            .toEpochMilli() + "-";

    private final Path path;
    private final FileChannel lock;

    TemporaryFolder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, OWN_PREFIX).toRealPath();
        Path draft = path.resolve("draft");
        lock = FileChannel.open(draft, CREATE_NEW, WRITE);
        try {
            // It gets its name only when it is locked.
            if (lock.tryLock() != null) {
                Files.move(draft, path.resolve(LOCK));
            }
        } catch (IOException e) {
            // Where there are no locks, no folder is ever taken for abandoned.
        }
    }

    Path path() {
        return path;
    }

    /** Deletes the abandoned folders beside this one that are the same user's. */
    void sweep() {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(path.resolveSibling(""), "lemmata-*-*-*")) {
            folders.forEach(this::deleteIfAbandoned);
        } catch (IOException | DirectoryIteratorException e) {
            // A later command will try again.
        }
    }

    private void deleteIfAbandoned(Path folder) {
        Path file = folder.resolve(LOCK);
        try {
            if (folder.getFileName().toString().startsWith(OWN_PREFIX)
                    || !Files.isDirectory(folder, NOFOLLOW_LINKS)
                    || !Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(path))
                    || !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                return;
            }
            try (FileChannel other = FileChannel.open(file, WRITE, NOFOLLOW_LINKS)) {
                if (other.tryLock() != null) {
                    deleteLockLast(folder);
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is gone, or another thread is deleting it.
        }
    }

    void close() {
        for (int attempt = 0; attempt < 5 && Files.exists(path); attempt++) {
            deleteLockLast(path);
        }
        try {
            lock.close();
        } catch (IOException e) {
            // The lock goes with the JVM.
        }
    }

    /** So a folder that is only half deleted is still swept. */
    private static void deleteLockLast(Path folder) {
        entries(folder).filter(entry -> !entry.endsWith(LOCK)).forEach(TemporaryFolder::delete);
        if (entries(folder).allMatch(entry -> entry.endsWith(LOCK))) {
            delete(folder);
        }
    }

    /** Deletes as much as it can, and follows no link. */
    static void delete(Path path) {
        delete(path, path);
    }

    private static void delete(Path path, Path top) {
        File file = path.toFile();
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            // A test may have made it read-only.
            file.setReadable(true);
            file.setWritable(true);
            file.setExecutable(true);
            Path near = near(path, top);
            entries(near).forEach(entry -> delete(entry, top));
            near.toFile().delete();
        } else {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                // Something is still being written there.
            }
        }
    }

    /** Folders can be nested deeper than a path can be long, so a deep one is moved up. */
    private static Path near(Path folder, Path top) {
        try {
            return top.relativize(folder).toString().length() > DEEPEST
                    ? Files.move(folder, top.resolve(UUID.randomUUID().toString()))
                    : folder;
        } catch (IOException e) {
            return folder;
        }
    }

    private static Stream<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList().stream();
        } catch (IOException | UncheckedIOException gone) {
            return Stream.empty();
        }
    }
}
