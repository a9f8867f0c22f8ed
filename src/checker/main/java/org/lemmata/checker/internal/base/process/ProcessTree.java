package org.lemmata.checker.internal.base.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A process and all that it starts, directly or not. One whose parent has ended is nobody's descendant, so it is known
 * by having been seen earlier, or on Linux by a mark: an environment variable that it has inherited.
 */
final class ProcessTree {
    /** A mark that no process has. */
    static final String NO_MARK = "LEMMATA_CHILD_NONE";

    /** A process can start another while it is being ended. */
    private static final int MOST_ROUNDS = 20;

    private final ProcessHandle root;
    private final String mark;
    private final Instant start;
    private final Set<ProcessHandle> seen = new HashSet<>();

    ProcessTree(ProcessHandle root, String mark) {
        this.root = root;
        this.mark = mark;
        this.start = root.info()
                .startInstant()
                .or(ProcessHandle.current().info()::startInstant)
                .orElse(Instant.MAX);
    }

    /** The name of a variable that no other tree has. */
    static String newMark() {
        return "LEMMATA_CHILD_" + UUID.randomUUID().toString().replace("-", "");
    }

    /** Notes the descendants of the moment. */
    synchronized void look() {
        seen.removeIf(process -> !process.isAlive());
        if (root.isAlive()) {
            root.descendants().forEach(seen::add);
        }
    }

    /** Ends them all, unless one is this JVM. */
    synchronized void end() {
        look();
        Set<ProcessHandle> ended = new HashSet<>(Set.of(ProcessHandle.current()));
        seen.add(root);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<ProcessHandle> found = Stream.concat(
                            seen.stream(), ProcessHandle.allProcesses().filter(this::isMarked))
                    .filter(process -> !ended.contains(process) && process.isAlive())
                    .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                    .toList();
            if (found.isEmpty()) {
                return;
            }
            found.stream().filter(ended::add).forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Only a process that is no older than the root is looked into. */
    private boolean isMarked(ProcessHandle process) {
        try {
            return process.info()
                            .startInstant()
                            .filter(time -> !time.isBefore(start))
                            .isPresent()
                    && ("\0" + Files.readString(Path.of("/proc/" + process.pid() + "/environ"), ISO_8859_1))
                            .contains("\0" + mark + "=");
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }
}
