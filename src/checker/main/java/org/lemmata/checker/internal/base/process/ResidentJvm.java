package org.lemmata.checker.internal.base.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Runs a job in a JVM that stays for the command's next one, which then finds its classes loaded and compiled. A job is a
 * folder, with all that it needs in it. What it reads is not watched.
 *
 * @param job its folder and limits, and the JVM that it needs
 */
public record ResidentJvm(ChildJvm job) {
    private static final String DONE = "Done with ";

    /** As {@link ChildJvm#run}. The main class calls {@link #serve}. */
    public ChildJvm.Exit run(Class<?> main, Predicate<String> listener) {
        Workspace workspace = job.workspace();
        List<Object> kind =
                List.of(main, job.classpath(), job.options(), job.limits().heap());
        Workspace.Child child = workspace.takeIdle(kind).orElseGet(() -> start(main));
        String name = job.folder().getFileName().toString();
        AtomicBoolean done = new AtomicBoolean();
        Optional<ChildJvm.Exit> stopped;
        try {
            send(name, child);
            stopped = job.follow(child, child.process().getInputStream(), new Lines(line -> {
                done.set(line.equals(DONE + name));
                return !done.get() && listener.test(line);
            }));
        } catch (IOException e) {
            workspace.checkOpen();
            throw new UncheckedIOException(e);
        } finally {
            if (done.get()) {
                workspace.keepIdle(kind, child);
            } else {
                workspace.end(child);
            }
        }
        workspace.checkOpen();
        return stopped.orElseGet(
                () -> new ChildJvm.Exit(done.get() ? 0 : child.process().exitValue(), false, job.limits()));
    }

    private Workspace.Child start(Class<?> main) {
        return new ChildJvm(
                        job.workspace(),
                        job.workspace().newFolder(),
                        job.classpath(),
                        job.limits().optimising(),
                        job.options())
                .start(List.of(), main, List.of());
    }

    private static void send(String line, Workspace.Child child) {
        // It swallows the error if the child has ended, which its exit code then shows.
        new PrintStream(child.process().getOutputStream(), true, UTF_8).println(line);
    }

    /**
     * In the child: does one job after another, each in a new thread. It ends after a job that threw, and after one that
     * made its heap large, since that memory would lie idle.
     */
    public static void serve(Consumer<Path> worker) throws InterruptedException, ExecutionException {
        BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
        ChildJvm.adopt(jobs::add);
        Runtime runtime = Runtime.getRuntime();
        long large = Math.max(runtime.maxMemory() / 4, runtime.totalMemory() * 3 / 2);
        while (true) {
            String name = jobs.take();
            CompletableFuture.runAsync(
                            () -> worker.accept(Path.of("").toAbsolutePath().resolveSibling(name)),
                            work -> new Thread(work).start())
                    .get();
            if (runtime.totalMemory() > large) {
                return;
            }
            System.out.println(DONE + name);
        }
    }
}
