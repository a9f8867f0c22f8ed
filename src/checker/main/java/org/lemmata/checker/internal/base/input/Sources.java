package org.lemmata.checker.internal.base.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Source files as one command sees them. Each is read once, so that an edit made during a run cannot give two checks
 * two different algorithms. A mutant is the same files with some replaced, in memory.
 */
public final class Sources {
    private final Map<Path, String> read;
    private final Map<Path, String> replaced;

    public Sources() {
        this(new ConcurrentHashMap<>(), Map.of());
    }

    private Sources(Map<Path, String> read, Map<Path, String> replaced) {
        this.read = read;
        this.replaced = replaced;
    }

    public String text(Path file) {
        String text = replaced.get(key(file));
        return text != null ? text : read.computeIfAbsent(key(file), Sources::original);
    }

    private static String original(Path file) {
        return KitModules.text(file).orElseGet(() -> TextFile.read(file));
    }

    public Sources with(Path file, String text) {
        Map<Path, String> more = new HashMap<>(replaced);
        more.put(key(file), text);
        return new Sources(read, more);
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
