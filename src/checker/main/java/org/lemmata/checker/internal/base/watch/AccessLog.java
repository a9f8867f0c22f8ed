package org.lemmata.checker.internal.base.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.watch.Access.Kind;

/** What the {@link Recorder} of one child writes, less the child's temporary files and those of the JDK and the checker. */
public final class AccessLog implements Closeable {
    static final String UNWATCHED = "this JVM cannot be watched";

    /** They describe the machine and the moment. */
    private static final List<String> SYSTEM =
            List.of("/proc", "/sys", "/dev/null", "/dev/zero", "/dev/random", "/dev/urandom");

    private final Path workspace;
    private final List<Path> compiled;
    private final List<Path> ignored;
    private final Path file;
    private final InputStream in;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean started;

    /**
     * @param workspace the real path of the folder of temporary files
     * @param tools the checker and its libraries
     */
    public AccessLog(Path workspace, List<Path> classpath, List<Path> tools) throws IOException {
        this.workspace = workspace;
        this.compiled =
                classpath.stream().filter(entry -> entry.startsWith(workspace)).toList();
        this.ignored = Stream.of(
                        tools.stream(),
                        SYSTEM.stream().map(Path::of),
                        Stream.of(Path.of(System.getProperty("java.home"))))
                .flatMap(paths -> paths)
                .flatMap(path -> Stream.of(path.normalize(), RealPaths.of(path)))
                .distinct()
                .toList();
        this.file = Files.createTempFile(workspace, "accesses", "");
        this.in = new BufferedInputStream(Files.newInputStream(file));
    }

    /** For a JVM that starts in this folder. The paths are relative, since these options cannot take every character. */
    public List<String> jvmOptions(Path folder) throws IOException {
        return AgentJar.in(workspace)
                .map(folder::relativize)
                .map(jar -> List.of(
                        "-Xbootclasspath/a:" + jar,
                        "-javaagent:" + jar + "=" + folder.relativize(file),
                        "-Djna.tmpdir=" + folder))
                .orElse(List.of());
    }

    /** Reads on to the end of a check, or else as far as has been written. */
    List<Access> next() {
        List<Access> accesses = new ArrayList<>();
        try {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next != 0) {
                    line.write(next);
                    continue;
                }
                String[] fields = line.toString(UTF_8).split("\t", 4);
                line.reset();
                if (fields[0].charAt(0) == Recorder.END_OF_CHECK) {
                    break;
                }
                started |= fields[0].charAt(0) == Recorder.STARTED;
                parse(fields).ifPresent(accesses::add);
            }
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
            accesses.add(Access.untracked("the log of what it read is damaged"));
        }
        return started ? accesses : List.of(Access.untracked(UNWATCHED));
    }

    private Optional<Access> parse(String[] fields) {
        long modified = Long.parseLong(fields[1]);
        List<String> users = Stream.of(fields[2].split(" "))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String subject = fields[3];
        return switch (fields[0].charAt(0)) {
            case Recorder.READ -> ofFile(Kind.READ, subject, modified, users);
            case Recorder.WRITE -> ofFile(Kind.WRITE, subject, modified, users);
            case Recorder.LIST -> ofFile(Kind.LIST, subject, modified, users);
            case Recorder.CLASS -> Optional.of(new Access(Kind.CLASS, subject, modified, users));
            case Recorder.VARIABLE -> Optional.of(new Access(Kind.VARIABLE, subject, modified, users));
            case Recorder.UNTRACKED -> Optional.of(new Access(Kind.UNTRACKED, subject, modified, users));
            default -> Optional.empty();
        };
    }

    private Optional<Access> ofFile(Kind kind, String name, long modified, List<String> users) {
        Path path;
        try {
            path = RealPaths.withoutDots(Path.of(name));
        } catch (InvalidPathException noSuchFileCanBe) {
            return Optional.empty();
        }
        for (Path root : compiled) {
            if (path.startsWith(root)) {
                return Optional.of(new Access(
                        kind == Kind.LIST ? Kind.LIST_COMPILED : Kind.READ_COMPILED,
                        root.relativize(path).toString().replace(File.separatorChar, '/'),
                        modified,
                        users));
            }
        }
        return Optional.of(path)
                .filter(found ->
                        !found.startsWith(workspace) && ignored.stream().noneMatch(found::startsWith))
                .map(found -> new Access(kind, found.toString(), modified, users));
    }

    @Override
    public void close() throws IOException {
        in.close();
        Files.deleteIfExists(file);
    }
}
