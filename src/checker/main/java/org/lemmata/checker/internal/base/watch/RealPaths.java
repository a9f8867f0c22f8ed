package org.lemmata.checker.internal.base.watch;

import java.io.IOException;
import java.nio.file.Path;

/** Where an absolute path leads, whether or not there is a file at its end. */
public final class RealPaths {
    private RealPaths() {}

    /** With every link followed. */
    public static Path of(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : of(parent).resolve(path.getFileName()).normalize();
        }
    }

    /** With only those links followed that a {@code ..} comes after. */
    static Path withoutDots(Path path) {
        for (Path start = path; start != null; start = start.getParent()) {
            if (start.endsWith("..")) {
                int names = start.getNameCount();
                return names == path.getNameCount()
                        ? of(path)
                        : of(start)
                                .resolve(path.subpath(names, path.getNameCount()))
                                .normalize();
            }
        }
        return path.normalize();
    }
}
