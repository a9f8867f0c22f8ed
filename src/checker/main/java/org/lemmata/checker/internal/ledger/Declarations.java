package org.lemmata.checker.internal.ledger;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.References;
import org.lemmata.checker.internal.project.Simulation;
import org.lemmata.checker.internal.project.Tier;

/** The models and Java checks that a system declares, for its claims and mutants to cite by name. */
final class Declarations {
    final SystemFiles files;
    final References references;

    private final List<Engine> engines;
    private final Map<String, Model> models;
    private final Map<String, List<Check>> javaChecks;

    Declarations(SystemFiles files, References references, List<Engine> engines) {
        this.files = files;
        this.references = references;
        this.engines = engines;
        this.models = named("models", this::readModel);
        this.javaChecks = named("java", this::readJavaCheck);
    }

    Collection<Model> models() {
        return models.values();
    }

    Stream<Check> javaChecks() {
        return javaChecks.values().stream().flatMap(List::stream);
    }

    Model model(Yaml name) {
        return lookUp(models, name, "models");
    }

    List<Check> javaChecks(Yaml name) {
        return lookUp(javaChecks, name, "java");
    }

    List<Engine> engines(Side side) {
        return engines.stream().filter(engine -> engine.side() == side).toList();
    }

    LedgerEntry entry(String id, Yaml yaml) {
        return new LedgerEntry(files.system, id, yaml, references, this::model);
    }

    private Model readModel(String name, Yaml yaml) {
        yaml.allowing("module", "tier", "simulate", "depth");
        Model model = references.model(
                files.system, name, yaml.get("module"), Tier.in(yaml).orElse(Tier.QUICK), Simulation.in(yaml));
        yaml.find("simulate").ifPresent(count -> references.requireStepwise(model, count));
        return model;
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

    private <T> Map<String, T> named(String key, BiFunction<String, Yaml, T> reader) {
        Map<String, T> named = new LinkedHashMap<>();
        files.items(key)
                .forEach(section -> section.entries().forEach((name, yaml) -> {
                    if (named.put(name, reader.apply(name, yaml)) != null) {
                        throw yaml.error(name + " is declared twice under '" + key + "'");
                    }
                }));
        return named;
    }

    private static <T> T lookUp(Map<String, T> declared, Yaml name, String key) {
        T found = declared.get(name.text());
        if (found == null) {
            throw name.error(name.text() + " is not declared under '" + key + "', which has " + declared.keySet());
        }
        return found;
    }
}
