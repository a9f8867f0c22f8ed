package org.lemmata.checker.internal.base.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.watch.AccessLog;

/** Runs an engine in a JVM of its own, in a temporary folder, within limits. */
public record ChildJvm(Workspace workspace, Path folder, List<Path> classpath, Limits limits, List<String> options) {
    private static final int OUT_OF_MEMORY = 3;

    /** In place of an exit code, for a child that was stopped because the disk was nearly full. */
    private static final int OUT_OF_DISK = Integer.MIN_VALUE;

    /** What is kept free for the other checks and the results, unless that is over a tenth of what there was. */
    private static final long DISK_RESERVE = 256 << 20;

    private static final Duration LONGEST_PAUSE = Duration.ofMillis(20);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    /** The property that tells a child the mark of its {@link ProcessTree}. */
    private static final String MARK = "lemmata.mark";

    /**
     * A false {@code assert} must fail a check, in whatever library it stands. Those of the engines only cost time. They
     * are named narrowly, since a user's overrides belong in {@code tlc2.overrides} or {@code tlc2.module}.
     */
    private static final List<String> ASSERTIONS = List.of(
            "-ea",
            "-da:tlc2.tool...",
            "-da:tlc2.util...",
            "-da:tlc2.value...",
            "-da:tla2sany...",
            "-da:gov.nasa.jpf...",
            "-da:kotlin.reflect...",
            "-da:kotlinx.coroutines...");

    public ChildJvm(Workspace workspace, Path folder, List<Path> classpath, Limits limits) {
        this(workspace, folder, classpath, limits, List.of());
    }

    /** How a child ended. */
    public record Exit(int code, boolean timedOut, Limits limits) {

        /** Why a child that ended so has no result. */
        public String explanation() {
            if (timedOut) {
                return "timed out after " + limits.time().toSeconds() + " s";
            }
            return switch (code) {
                case OUT_OF_MEMORY -> "ran out of memory";
                case OUT_OF_DISK -> "was stopped, since the disk of temporary files was nearly full";
                default -> "stopped early, with exit code " + code;
            };
        }
    }

    /** The checker and its libraries. */
    public static List<Path> ownClasspath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    /**
     * The first thing that a child does. It then ends with its parent even if that is killed outright, because the
     * parent holds its standard input open. A check that reads that finds it empty.
     */
    public static void adopt() {
        adopt(line -> {});
    }

    /** The same for a child that is given the lines which its parent writes. */
    static void adopt(Consumer<String> listener) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        System.setOut(out);
        System.setErr(out);
        String mark = System.getProperty(MARK, ProcessTree.NO_MARK);
        InputStream parent = System.in;
        System.setIn(InputStream.nullInputStream());
        Thread watch = new Thread(() -> {
            try {
                new BufferedReader(new InputStreamReader(parent, UTF_8)).lines().forEach(listener);
            } catch (UncheckedIOException e) {
                // As good as the end of the input.
            }
            try {
                new ProcessTree(ProcessHandle.current(), mark).end();
            } finally {
                Runtime.getRuntime().halt(1);
            }
        });
        watch.setDaemon(true);
        watch.start();
    }

    /**
     * Runs {@code main}, giving each line that it prints to {@code listener}, which returns false to stop it. Whatever
     * processes it has started end with it.
     */
    public Exit run(Class<?> main, List<String> arguments, Predicate<String> listener) {
        if (!workspace.isWatched()) {
            return run(List.of(), main, arguments, listener);
        }
        try (AccessLog log = workspace.whileOpen(() -> new AccessLog(workspace.root(), classpath, ownClasspath()))) {
            workspace.footprint().follow(log);
            Exit exit = run(workspace.whileOpen(() -> log.jvmOptions(folder)), main, arguments, listener);
            workspace.footprint().leave();
            return exit;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Workspace.Child start(List<String> agent, Class<?> main, List<String> arguments) {
        String mark = ProcessTree.newMark();
        return workspace.start(
                new ProcessBuilder(command(agent, mark, main, arguments))
                        .directory(folder.toFile())
                        .redirectErrorStream(true),
                mark);
    }

    private Exit run(List<String> agent, Class<?> main, List<String> arguments, Predicate<String> listener) {
        Workspace.Child child = start(agent, main, arguments);
        Optional<Exit> stopped;
        InputStream output = child.process().getInputStream();
        // When a child ends, the JDK takes this lock and copies the pipe to memory for as long as anyone writes to it.
        synchronized (output) {
            try (output) {
                try {
                    stopped = follow(child, output, new Lines(listener));
                } finally {
                    workspace.end(child);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        workspace.checkOpen();
        return stopped.orElseGet(() -> new Exit(child.process().exitValue(), false, limits));
    }

    /**
     * Reads until the child ends, the listener has had enough, or a limit is reached, which gives an exit. It never waits
     * for the end of the output, which a process that the child has left behind can put off for ever.
     */
    Optional<Exit> follow(Workspace.Child child, InputStream output, Lines lines) throws IOException {
        long start = System.nanoTime();
        long looked = start;
        long reserve = Math.min(DISK_RESERVE, folder.toFile().getUsableSpace() / 10);
        long pause = 0;
        while (true) {
            boolean ended = !child.process().isAlive();
            byte[] bytes = output.readNBytes(output.available());
            if (!lines.accept(bytes)) {
                return Optional.empty();
            }
            if (ended) {
                lines.finish();
                return Optional.empty();
            }
            long now = System.nanoTime();
            if (Duration.ofNanos(now - start).compareTo(limits.time()) > 0) {
                return Optional.of(new Exit(1, true, limits));
            }
            if (workspace.root().toFile().getUsableSpace() < reserve) {
                return Optional.of(new Exit(OUT_OF_DISK, false, limits));
            }
            if (now - looked > BETWEEN_LOOKS.toNanos()) {
                child.tree().look();
                looked = now;
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Interrupted");
            }
            pause = bytes.length > 0 ? 0 : Math.min(2 * pause + 100_000, LONGEST_PAUSE.toNanos());
            LockSupport.parkNanos(pause);
        }
    }

    private List<String> command(List<String> agent, String mark, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Djava.io.tmpdir=" + folder,
                "-D" + MARK + "=" + mark,
                "-cp",
                classpath.stream().map(Path::toString).collect(joining(File.pathSeparator))));
        command.addAll(ASSERTIONS);
        command.addAll(agent);
        command.addAll(JvmOptions.within(limits));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        return command;
    }
}
