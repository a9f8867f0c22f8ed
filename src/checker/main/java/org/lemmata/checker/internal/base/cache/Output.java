package org.lemmata.checker.internal.base.cache;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Consumer;

/** A project's {@code .lemmata} folder, which several commands may write in at once. */
public final class Output {
    /** Reads only what is whole. */
    public static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new Jdk8Module())
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Path folder;
    private final Consumer<String> warnings;
    private volatile boolean writable;

    public Output(Path project, boolean writable, Consumer<String> warnings) {
        this.folder = project.resolve(".lemmata");
        this.writable = writable;
        this.warnings = warnings;
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    public void warn(String warning) {
        warnings.accept("warning: " + warning);
    }

    public void note(String news) {
        warnings.accept("note: " + news);
    }

    /** Makes the folder, so that Git ignores it. */
    public void make() throws IOException {
        Path ignore = Files.createDirectories(folder).resolve(".gitignore");
        if (Files.notExists(ignore, LinkOption.NOFOLLOW_LINKS) || isBlank(ignore)) {
            Files.writeString(ignore, "*\n");
        }
    }

    /** As a command that was killed, or a full disk, can leave it. */
    private static boolean isBlank(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.readString(file, StandardCharsets.ISO_8859_1).trim().isEmpty();
    }

    /** The file is moved into place whole, so that another command never reads half of it. */
    public void write(Path file, String text) {
        change(() -> {
            make();
            Path draft = Files.createDirectories(file.resolveSibling("")).resolve("draft-" + UUID.randomUUID());
            try {
                Files.move(Files.writeString(draft, text), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    /** No verdict needs a change to be made, so one that fails is only a warning, and the last. */
    void change(Change change) {
        try {
            if (writable) {
                change.make();
            }
        } catch (IOException e) {
            writable = false;
            warn("the results are not saved: " + e);
        }
    }

    interface Change {
        void make() throws IOException;
    }

    public static String json(Object value) {
        return JSON.valueToTree(value).toString();
    }
}
