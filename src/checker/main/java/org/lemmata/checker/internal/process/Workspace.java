package org.lemmata.checker.internal.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Owns a command's temporary files and child processes, and ends both when it is closed or the JVM is stopped. */
public final class Workspace implements AutoCloseable {
    private final Path root;
    private final Thread shutdownHook = new Thread(this::cleanUp);
    private final List<Process> children = new ArrayList<>();
    private boolean closed;

    public Workspace() {
        try {
            root = Files.createTempDirectory("lemmata-").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a temporary folder", e);
        }
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /** A new, empty folder that no other run shares. */
    public synchronized Path newFolder() {
        checkOpen();
        try {
            return Files.createTempDirectory(root, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file in one of this workspace's folders. */
    public synchronized Path write(Path file, String text) {
        checkOpen();
        try {
            Files.createDirectories(file.resolveSibling(""));
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized Process start(ProcessBuilder builder) throws IOException {
        checkOpen();
        children.removeIf(child -> !child.isAlive());
        Process child = builder.start();
        children.add(child);
        return child;
    }

    /** Throws if the command is being stopped, so that what a killed child left is not taken for a result. */
    public synchronized void checkOpen() {
        if (closed) {
            throw new CancellationException("Interrupted");
        }
    }

    static void kill(Process child) {
        List<ProcessHandle> descendants = child.descendants().toList();
        // Through the handle, which leaves the child's output open to be read to its end.
        child.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        child.onExit().join();
    }

    /** Deletes a folder as far as it can; what is still being written to goes when the workspace does. */
    public void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Already gone, or going.
        }
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException e) {
            // The JVM is already stopping.
        }
    }

    private synchronized void cleanUp() {
        closed = true;
        children.forEach(Workspace::kill);
        for (int attempt = 0; attempt < 5 && Files.exists(root); attempt++) {
            delete(root);
        }
    }
}
