package org.lemmata.checker.internal.ledger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.References;
import org.lemmata.checker.internal.project.Simulation;
import org.lemmata.checker.internal.project.Tier;

/** A system's models. An entry of the ledger declares one, or with {@code each} one for each value of a constant. */
final class Models {
    private final String system;
    private final References references;
    private final Map<String, Yaml> entries;
    private final Map<String, List<Model>> byName = new LinkedHashMap<>();

    Models(SystemFiles files, References references) {
        this.system = files.system;
        this.references = references;
        this.entries = files.named("models");
        entries.forEach(this::declare);
    }

    List<Model> all() {
        return byName.values().stream().flatMap(List::stream).distinct().toList();
    }

    /** The name of an entry with {@code each} stands for all of its models. */
    List<Model> named(Yaml name) {
        return SystemFiles.lookUp(byName, name, "models");
    }

    Model one(Yaml name) {
        List<Model> named = named(name);
        if (named.size() > 1) {
            throw name.error(name.text() + " stands for " + named.size() + " models; name one, such as "
                    + named.get(0).id().substring(system.length() + 1));
        }
        return named.get(0);
    }

    private void declare(String name, Yaml yaml) {
        Model model = read(name, yaml, List.of());
        List<Model> models = yaml.find("each").isPresent() ? each(name, model, yaml) : List.of(model);
        byName.put(name, models);
        if (model.simulation().isPresent()) {
            models.forEach(each ->
                    references.requireStepwise(each, yaml.find("simulate").orElse(yaml)));
        }
    }

    /** @param heirs the entries that are like this one, and so may not be what it is like */
    private Model read(String name, Yaml yaml, List<String> heirs) {
        yaml.allowing("module", "tier", "simulate", "depth", "like", "constants", "each", "search");
        Optional<Model> like = yaml.find("like").map(other -> original(name, other, heirs));
        Config config = like.map(Model::config).orElseGet(() -> references.config(system, name, yaml.get("module")));
        Set<String> set = new HashSet<>();
        for (Yaml text : yaml.list("constants")) {
            Config.Entry constant = constant(text, text.text());
            if (!set.add(constant.name())) {
                throw text.error(constant.name() + " is given twice");
            }
            config = config.with(constant);
        }
        return new Model(
                system + "/" + name,
                like.filter(other -> yaml.find("module").isEmpty())
                        .map(Model::module)
                        .orElseGet(() -> references.module(system, yaml.get("module"))),
                references.libraries(system),
                config,
                Tier.in(yaml).or(() -> like.map(Model::tier)).orElse(Tier.QUICK),
                like.flatMap(Model::simulation)
                        .map(other -> other.changedBy(yaml))
                        .or(() -> Simulation.in(yaml)),
                isCompiledOnly(yaml));
    }

    /** It is said of one size, so a model that is like this one does not take it over. */
    private static boolean isCompiledOnly(Yaml entry) {
        Optional<Yaml> search = entry.find("search");
        if (search.isPresent() && !search.get().text().equals("compiled")) {
            throw search.get().error("'search' can only be 'compiled', for a model that TLC cannot finish in its tier");
        }
        return search.isPresent();
    }

    private Model original(String name, Yaml like, List<String> heirs) {
        Yaml entry = SystemFiles.lookUp(entries, like, "models");
        List<String> chain = Stream.concat(heirs.stream(), Stream.of(name)).toList();
        if (chain.contains(like.text())) {
            throw like.error("a cycle: " + String.join(" is like ", chain) + " is like " + like.text());
        }
        if (entry.find("each").isPresent()) {
            throw like.error(like.text() + " has 'each', so it is no one model to be like");
        }
        refuseOwnFile(name, like);
        return read(like.text(), entry, chain);
    }

    private List<Model> each(String name, Model model, Yaml entry) {
        Yaml each = entry.get("each");
        List<String> constants = List.copyOf(each.entries().keySet());
        if (constants.size() != 1 || each.list(constants.get(0)).isEmpty()) {
            throw each.error("'each' has one constant and a list of its values, such as {N: [2, 3]}");
        }
        Config.Entry old = model.config().constant(constants.get(0), each.location());
        if (entry.list("constants").stream()
                .anyMatch(text -> constant(text, text.text()).name().equals(old.name()))) {
            throw each.error(old.name() + " is given twice");
        }
        List<Model> models = new ArrayList<>();
        for (Yaml value : each.list(constants.get(0))) {
            String own = name + value.text();
            if (!value.text().matches("\\w+")) {
                throw value.error(
                        "a value of 'each' ends its model's name, so it has only letters, digits and underscores");
            }
            if (entries.containsKey(own) || byName.containsKey(own)) {
                throw value.error(own + " is declared twice under 'models'");
            }
            refuseOwnFile(own, value);
            Config config = model.config().with(constant(value, old.name() + assignment(old, value)));
            Model one = new Model(
                    system + "/" + own,
                    model.module(),
                    model.libraries(),
                    config,
                    model.tier(),
                    model.simulation(),
                    model.isCompiledOnly());
            byName.put(own, List.of(one));
            models.add(one);
        }
        return models;
    }

    /** A value is of the kind that it replaces. TLC would take any bare word for a model value, which equals nothing else. */
    private static String assignment(Config.Entry old, Yaml value) {
        String was = old.assignment();
        String text = value.text();
        boolean truth = text.matches("(?i)true|false");
        if (was.matches(" <- \\w+")) {
            return " <- " + text;
        } else if (was.startsWith(" = \"")) {
            return " = \"" + text + "\"";
        } else if (was.matches(" = (TRUE|FALSE)")) {
            if (truth) {
                return " = " + text.toUpperCase(Locale.ROOT);
            }
        } else if (was.matches(" = \\d+") ? text.matches("\\d+") : was.matches(" = \\w+") && !truth) {
            return " = " + text;
        }
        throw value.error(text + " is not of the kind that the configuration has in " + old.name() + was);
    }

    /** A reader would take that file for the model's. */
    private void refuseOwnFile(String name, Yaml at) {
        Path file = references.configFile(system, name);
        if (Files.exists(file)) {
            throw at.error(name + " takes its configuration from another model, so " + Location.display(file)
                    + " would not be read");
        }
    }

    /** Reads one constant as a configuration has it. The empty lines put any error on its line of the ledger. */
    private static Config.Entry constant(Yaml at, String text) {
        Location location = at.location();
        List<Config.Entry> read = Config.parse(
                        location.file(), "CONSTANT" + "\n".repeat(location.line() - 1) + " " + text)
                .entries();
        if (read.size() != 1 || read.get(0).section() != Config.Section.CONSTANT) {
            throw at.error("expected one constant, such as N = 3; put several in a list");
        }
        return read.get(0);
    }
}
