package org.lemmata.checker.internal.base.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;

/** Short names for contents: 128 bits of SHA-256. */
public final class Digests {
    private Digests() {}

    public static String of(String text) {
        return hex(sha256().digest(text.getBytes(UTF_8)));
    }

    /** Of a file's bytes, or of the names and bytes of the files in a folder. */
    public static String of(Path path) {
        return of(path, bytes -> {
            MessageDigest digest = sha256();
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return hex(digest.digest());
        });
    }

    /**
     * The same by two checksums and the size, for large files that nobody edits by hand. A JVM that has just started works
     * those out many times as fast.
     */
    static String checksumOf(Path path) {
        return of(path, bytes -> {
            CheckedInputStream first = new CheckedInputStream(bytes, new CRC32());
            CheckedInputStream second = new CheckedInputStream(first, new CRC32C());
            long size = second.transferTo(OutputStream.nullOutputStream());
            return size + " " + first.getChecksum().getValue() + " "
                    + second.getChecksum().getValue();
        });
    }

    private interface Summary {
        String of(InputStream bytes) throws IOException;
    }

    private static String of(Path path, Summary summary) {
        if (Files.isDirectory(path)) {
            return of(Folders.everyFile(path).stream()
                    .map(file -> path.relativize(file) + "\0" + of(file, summary))
                    .collect(joining("\0")));
        }
        if (!Files.exists(path)) {
            return "absent";
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            return summary.of(bytes);
        } catch (IOException e) {
            throw new InputException(Location.display(path) + ": cannot be read: " + e);
        }
    }

    private static String hex(byte[] digest) {
        return HexFormat.of().formatHex(digest, 0, 16);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
