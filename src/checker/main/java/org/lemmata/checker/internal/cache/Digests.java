package org.lemmata.checker.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lemmata.checker.internal.input.Folders;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.input.Location;

/** Short names for contents: 128 bits of SHA-256. */
public final class Digests {
    private Digests() {}

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** Of a file's bytes, or of the names and bytes of the files in a folder. */
    public static String of(Path path) {
        if (Files.isDirectory(path)) {
            return of(Folders.everyFile(path).stream()
                    .map(file -> path.relativize(file) + "\0" + of(file))
                    .collect(joining("\0")));
        }
        try {
            return Files.exists(path) ? of(Files.readAllBytes(path)) : "absent";
        } catch (IOException e) {
            throw new InputException(Location.display(path) + ": cannot be read: " + e);
        }
    }

    private static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
