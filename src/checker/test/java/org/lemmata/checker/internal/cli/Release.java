package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small project, and what a release wrote for it. The script {@code test/resources/released/record} makes these. */
record Release(Path folder) {
    static final String ALL = "org.lemmata.checker.internal.cli.Release#all";

    static List<Release> all() throws IOException {
        return list(Path.of("test/resources/released")).stream()
                .filter(Files::isDirectory)
                .map(Release::new)
                .toList();
    }

    /** Fails on an empty folder, for which a test would have nothing to compare. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> sorted = files.sorted().toList();
            assertThat(sorted).as("%s", folder).isNotEmpty();
            return sorted;
        }
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path copyProjectInto(Path parent) throws IOException {
        Path project = parent.resolve("project");
        OnProject.copy(file("project"), project);
        return project;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
