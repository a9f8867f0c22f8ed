package org.lemmata.checker.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs an engine in a JVM of its own, in a temporary folder, within limits. */
public record ChildJvm(Workspace workspace, Path folder, List<Path> classpath, Limits limits, List<String> options) {
    private static final int OUT_OF_MEMORY = 3;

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
            return code == OUT_OF_MEMORY ? "ran out of memory" : "stopped early, with exit code " + code;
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
     * parent holds its standard input open.
     */
    public static void adopt() {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        System.setOut(out);
        System.setErr(out);
        Thread watch = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                // As good as the end of the input.
            }
            Runtime.getRuntime().halt(1);
        });
        watch.setDaemon(true);
        watch.start();
    }

    /** Runs {@code main}, giving each line that it prints to {@code listener}, which returns false to stop it. */
    public Exit run(Class<?> main, List<String> arguments, Predicate<String> listener) {
        try {
            Process child = workspace.start(new ProcessBuilder(command(main, arguments))
                    .directory(folder.toFile())
                    .redirectErrorStream(true));
            CompletableFuture<Boolean> timedOut = new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, limits.time().toSeconds(), TimeUnit.SECONDS);
            CompletableFuture<Void> killed = timedOut.thenRun(() -> Workspace.kill(child));
            try (BufferedReader output = child.inputReader(UTF_8)) {
                String line = output.readLine();
                while (line != null && listener.test(line)) {
                    line = output.readLine();
                }
                if (line == null) {
                    child.onExit().join();
                }
            } finally {
                timedOut.complete(false);
                killed.join();
            }
            workspace.checkOpen();
            return new Exit(child.exitValue(), timedOut.join(), limits);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> command(Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classpath.stream().map(Path::toString).collect(joining(File.pathSeparator))));
        command.addAll(ASSERTIONS);
        command.addAll(JvmOptions.within(limits));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        return command;
    }
}
