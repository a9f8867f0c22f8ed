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
        if (Files.isDirectory(path)) {
            return of(Folders.everyFile(path).stream()
                    .map(file -> path.relativize(file) + "\0" + of(file))
                    .collect(joining("\0")));
        }
        if (!Files.exists(path)) {
            return "absent";
        }
        MessageDigest digest = sha256();
        try (InputStream bytes = new DigestInputStream(Files.newInputStream(path), digest)) {
            bytes.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new InputException(Location.display(path) + ": cannot be read: " + e);
        }
        return hex(digest.digest());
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
