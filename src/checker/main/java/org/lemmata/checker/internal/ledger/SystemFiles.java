package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.LedgerEntry;

/** One system's ledger, which its author may spread over files as they like. */
final class SystemFiles {
    final String system;

    private final List<Yaml> files;
    private final Map<String, Location> ids = new HashMap<>();

    SystemFiles(String system, List<Path> paths) {
        this.system = system;
        this.files = paths.stream()
                .map(path -> Yaml.read(path)
                        .allowing(
                                "format",
                                "title",
                                "notation",
                                "paper",
                                "models",
                                "java",
                                "claims",
                                "mutants",
                                "errata",
                                "lessons",
                                "editions",
                                "algorithm",
                                "harmless"))
                .toList();
    }

    SystemInfo info(List<Path> algorithm, List<Harmless> harmless) {
        return new SystemInfo(
                system, text("title").orElse(system), text("paper"), text("notation"), algorithm, harmless);
    }

    /** Those under a key, in all of the files. */
    Stream<Yaml> items(String key) {
        return files.stream().flatMap(file -> file.list(key).stream());
    }

    /** The entries of a section, such as {@code models}, in all of the files. */
    Map<String, Yaml> named(String key) {
        Map<String, Yaml> named = new LinkedHashMap<>();
        items(key)
                .forEach(section -> section.entries().forEach((name, yaml) -> {
                    if (named.put(name, yaml) != null) {
                        throw yaml.error(name + " is declared twice under '" + key + "'");
                    }
                }));
        return named;
    }

    static <T> T lookUp(Map<String, T> declared, Yaml name, String key) {
        T found = declared.get(name.text());
        if (found == null) {
            throw name.error(name.text() + " is not declared under '" + key + "', which has " + declared.keySet());
        }
        return found;
    }

    /** Claims and mutants are picked by id on one command line, so they share one space of names. */
    String newId(Yaml item) {
        Yaml id = item.get("id");
        if (!id.text().matches("[\\p{L}\\d][\\p{L}\\d._-]*")) {
            throw id.error("an id has letters, digits, dots, hyphens and underscores only; its system is implied");
        }
        Location earlier = ids.put(id.text(), id.location());
        if (earlier != null) {
            throw id.error("the id " + id.text() + " is already used at " + earlier);
        }
        return qualified(id);
    }

    String qualified(Yaml id) {
        return LedgerEntry.qualified(system, id);
    }

    String citation(Yaml cite) {
        return text("paper").map(name -> name + ", ").orElse("") + cite.text();
    }

    private Optional<String> text(String key) {
        return files.stream()
                .flatMap(file -> file.find(key).stream())
                .map(Yaml::text)
                .findFirst();
    }
}
