package org.lemmata.checker.internal.base.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;

/**
 * Values by key, a file each, in {@code .lemmata/cache}. What a value depends on, apart from the {@link Tools},
 * must be in its key or the value itself. So an entry is never out of date, and caches can be merged by copying. Each file starts with a digest of
 * its name and its value, which no damage leaves right.
 */
public final class Cache {
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private final Output output;
    private final boolean reusing;

    public Cache(Output output, boolean reusing) {
        this.output = output;
        this.reusing = reusing;
    }

    /** One that has nothing and keeps nothing. */
    public static Cache none() {
        return new Cache(new Output(Path.of(""), false, warning -> {}), false);
    }

    public Output output() {
        return output;
    }

    public <T> Optional<T> get(String key, Class<T> type) {
        if (!reusing) {
            return Optional.empty();
        }
        Path file = file(key);
        boolean there = Files.exists(file);
        Optional<T> value = peek(key, type);
        if (value.isPresent()) {
            output.change(() -> file.toFile().setLastModified(System.currentTimeMillis()));
        } else if (there && Files.exists(file)) {
            output.warn(Location.display(file) + " is damaged, so what it held is worked out again");
        }
        return value;
    }

    /** What is there, if it is whole, for one who is about to replace it. */
    public <T> Optional<T> peek(String key, Class<T> type) {
        Path file = file(key);
        try {
            String[] parts = Files.readString(file).split("\n", 2);
            return parts.length == 2 && parts[0].equals(seal(file, parts[1]))
                    ? Optional.of(Output.JSON.readValue(parts[1], type))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public <T> T get(String key, Class<T> type, Supplier<T> otherwise) {
        return get(key, type).orElseGet(() -> {
            T value = otherwise.get();
            put(key, value);
            return value;
        });
    }

    public void put(String key, Object value) {
        output.change(() -> {
            Path file = file(key);
            String json = Output.json(value);
            output.write(file, seal(file, json) + "\n" + json);
        });
    }

    public void remove(String key) {
        output.change(() -> Files.deleteIfExists(file(key)));
    }

    /** Drops the entries that have long gone unused. */
    public void prune() {
        long oldest = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
        output.change(() -> Stream.ofNullable(folder().toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.getName().matches("\\p{XDigit}{32}|draft-.*") && file.lastModified() < oldest)
                .forEach(File::delete));
    }

    private Path folder() {
        return output.resolve("cache");
    }

    private Path file(String key) {
        return folder().resolve(Digests.of(Tools.VERSION + key));
    }

    private static String seal(Path file, String json) {
        return Digests.of(file.getFileName() + json);
    }
}
