package org.lemmata.checker.internal.ledger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.References;

/** The models and Java checks that a system declares, for its claims and mutants to cite by name. */
final class Declarations {
    final SystemFiles files;
    final References references;

    private final List<Engine> engines;
    private final Models models;
    private final Map<String, List<Check>> javaChecks = new LinkedHashMap<>();

    Declarations(SystemFiles files, References references, List<Engine> engines) {
        this.files = files;
        this.references = references;
        this.engines = engines;
        this.models = new Models(files, references);
        files.named("java").forEach((name, yaml) -> javaChecks.put(name, readJavaCheck(name, yaml)));
    }

    SystemInfo info() {
        return files.info(
                files.items("algorithm")
                        .map(name -> references.file(files.system, name))
                        .toList(),
                files.items("harmless")
                        .flatMap(yaml -> Harmless.read(yaml, this))
                        .toList());
    }

    List<Model> models() {
        return models.all();
    }

    Stream<Check> javaChecks() {
        return javaChecks.values().stream().flatMap(List::stream);
    }

    Model model(Yaml name) {
        return models.one(name);
    }

    List<Check> javaChecks(Yaml name) {
        return SystemFiles.lookUp(javaChecks, name, "java");
    }

    List<Engine> engines(Side side) {
        return engines.stream().filter(engine -> engine.side() == side).toList();
    }

    LedgerEntry entry(String id, Yaml yaml) {
        return new LedgerEntry(files.system, id, yaml, references, models::one, models::named, this::claim);
    }

    private Optional<LedgerEntry> claim(String id) {
        return files.items("claims")
                .filter(claim -> files.qualified(claim.get("id")).equals(id))
                .findFirst()
                .map(claim -> entry(id, claim));
    }

    private List<Check> readJavaCheck(String name, Yaml yaml) {
        List<String> names = engines(Side.JAVA).stream().map(Engine::name).toList();
        List<Engine> named = engines(Side.JAVA).stream()
                .filter(engine -> yaml.find(engine.name()).isPresent())
                .toList();
        if (named.isEmpty()) {
            allowWithTier(yaml, names);
        }
        if (named.size() != 1) {
            throw yaml.error("a Java check has one of '" + String.join("', '", names.subList(0, names.size() - 1))
                    + "' and '" + names.get(names.size() - 1) + "'");
        }
        allowWithTier(yaml, named.get(0).keys());
        return named.get(0).read(entry(files.system + "/" + name, yaml));
    }

    private static void allowWithTier(Yaml yaml, List<String> keys) {
        yaml.allowing(Stream.concat(keys.stream(), Stream.of("tier")).toArray(String[]::new));
    }
}
