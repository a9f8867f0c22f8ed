package org.lemmata.checker.internal.base.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.lemmata.checker.internal.base.watch.Footprint;

/** Owns a command's temporary files and child processes, and ends both when it is closed or the JVM is stopped. */
public final class Workspace implements AutoCloseable {
    private final Shared shared;
    private final boolean watched;
    private final Footprint footprint = new Footprint();

    public Workspace() {
        this(new Shared(), false);
        Runtime.getRuntime().addShutdownHook(shared.shutdownHook);
        shared.folder.sweep();
    }

    private Workspace(Shared shared, boolean watched) {
        this.shared = shared;
        this.watched = watched;
    }

    /** The same workspace for one job, with a {@link #footprint} of its own. It need not be closed. */
    public Workspace watched() {
        return new Workspace(shared, true);
    }

    /** What the children that were started through a {@link #watched} workspace have read. */
    public Footprint footprint() {
        return footprint;
    }

    boolean isWatched() {
        return watched;
    }

    Path root() {
        return shared.folder.path();
    }

    /** A new, empty folder that no other run shares. */
    public Path newFolder() {
        return whileOpen(() -> Files.createTempDirectory(root(), ""));
    }

    /** Writes a file in one of this workspace's folders. */
    public Path write(Path file, String text) {
        return whileOpen(() -> {
            Files.createDirectories(file.resolveSibling(""));
            return Files.writeString(file, text);
        });
    }

    /** A child, and what it starts. */
    record Child(Process process, ProcessTree tree) {
        void end() {
            tree.end();
            boolean interrupted = false;
            while (process.isAlive()) {
                try {
                    process.waitFor();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** @param mark as {@link ProcessTree#newMark} gives */
    Child start(ProcessBuilder builder, String mark) {
        builder.environment().put(mark, "1");
        return whileOpen(() -> {
            Process process = builder.start();
            Child child = new Child(process, new ProcessTree(process.toHandle(), mark));
            shared.children.add(child);
            return child;
        });
    }

    /** Keeps a child that waits for more work of some kind. */
    void keepIdle(Object kind, Child child) {
        synchronized (shared) {
            shared.idle.computeIfAbsent(kind, unused -> new ArrayDeque<>()).push(child);
        }
    }

    /** The one that worked last, whose code is most likely to be compiled. */
    Optional<Child> takeIdle(Object kind) {
        return whileOpen(() -> Optional.ofNullable(shared.idle.get(kind)).map(Deque::poll));
    }

    void end(Child child) {
        child.end();
        synchronized (shared) {
            shared.children.remove(child);
        }
    }

    /** Throws if the command is being stopped, so that what a killed child left is not taken for a result. */
    public void checkOpen() {
        synchronized (shared) {
            if (shared.closed) {
                throw new CancellationException("Interrupted");
            }
        }
    }

    <T> T whileOpen(Action<T> action) {
        synchronized (shared) {
            checkOpen();
            try {
                return action.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    interface Action<T> {
        T run() throws IOException;
    }

    /** Deletes a folder as far as it can; what is still being written to goes when the workspace does. */
    public void delete(Path folder) {
        TemporaryFolder.delete(folder);
    }

    @Override
    public void close() {
        shared.cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(shared.shutdownHook);
        } catch (IllegalStateException e) {
            // The JVM is already stopping.
        }
    }

    /** What all the jobs of a command have in common. */
    private static final class Shared {
        final TemporaryFolder folder;
        final Thread shutdownHook = new Thread(this::cleanUp);
        final List<Child> children = new ArrayList<>();
        final Map<Object, Deque<Child>> idle = new HashMap<>();
        boolean closed;

        Shared() {
            try {
                folder = new TemporaryFolder(Path.of(System.getProperty("java.io.tmpdir")));
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot make a temporary folder", e);
            }
        }

        synchronized void cleanUp() {
            closed = true;
            children.forEach(Child::end);
            folder.close();
        }
    }
}
