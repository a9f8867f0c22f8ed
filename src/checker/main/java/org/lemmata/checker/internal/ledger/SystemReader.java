package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lemmata.checker.internal.input.Location;
import org.lemmata.checker.internal.input.Yaml;
import org.lemmata.checker.internal.tla.Config.Section;
import org.lemmata.checker.internal.tlc.Simulation;

/** Reads one system's ledger, which its author may spread over files as they like. */
final class SystemReader {
    private static final int DEFAULT_DEPTH = 300;

    final References references;
    final String system;

    private final List<Yaml> files;
    private final Optional<String> paper;
    private final Map<String, Model> models;
    private final Map<String, Check> javaChecks;
    private final Map<String, Location> ids = new HashMap<>();

    SystemReader(References references, String system, List<Path> paths) {
        this.references = references;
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
                                "editions"))
                .toList();
        this.paper = text("paper");
        this.models = named("models", this::readModel);
        this.javaChecks = named("java", this::readJavaCheck);
    }

    private Optional<String> text(String key) {
        return files.stream()
                .flatMap(file -> file.find(key).stream())
                .map(Yaml::text)
                .findFirst();
    }

    SystemInfo info() {
        return new SystemInfo(system, text("title").orElse(system), paper, text("notation"));
    }

    Collection<Model> models() {
        return models.values();
    }

    Collection<Check> javaChecks() {
        return javaChecks.values();
    }

    List<Claim> claims() {
        return items("claims").map(this::readClaim).toList();
    }

    List<Mutant> mutants(ClaimGraph claims) {
        MutantReader reader = new MutantReader(this, claims);
        return Stream.of(
                        items("errata").map(reader::erratum),
                        items("lessons").map(reader::lesson),
                        items("editions").map(reader::edition),
                        items("mutants").map(reader::mutant))
                .flatMap(mutants -> mutants)
                .toList();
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
        return id.text().contains("/") ? id.text() : system + "/" + id.text();
    }

    String citation(Yaml cite) {
        return paper.map(name -> name + ", ").orElse("") + cite.text();
    }

    Model model(Yaml name) {
        return lookUp(models, name, "models");
    }

    Check javaCheck(Yaml name) {
        return lookUp(javaChecks, name, "java");
    }

    private Model readModel(String name, Yaml yaml) {
        yaml.allowing("module", "tier", "simulate", "depth");
        Model model = references.model(system, name, yaml.get("module"), tier(yaml), simulation(yaml));
        yaml.find("simulate").ifPresent(count -> references.requireStepwise(model, count));
        return model;
    }

    private static Optional<Simulation> simulation(Yaml yaml) {
        if (yaml.find("depth").isPresent() && yaml.find("simulate").isEmpty()) {
            throw yaml.get("depth").error("'depth' is that of the behaviours that 'simulate' asks for");
        }
        return yaml.find("simulate")
                .map(count -> new Simulation(
                        count.positiveNumber(),
                        yaml.find("depth").map(Yaml::positiveNumber).orElse(DEFAULT_DEPTH)));
    }

    private Check readJavaCheck(String name, Yaml yaml) {
        if (yaml.find("lockstep").isPresent()) {
            return readLockStep(name, yaml.allowing("lockstep", "model", "simulate", "depth", "tier"));
        }
        yaml.allowing("lincheck", "jcstress", "jpf", "junit", "lockstep", "tier");
        List<Engine> engines = Stream.of(Engine.LINCHECK, Engine.JCSTRESS, Engine.JPF, Engine.JUNIT)
                .filter(engine -> yaml.find(engine.toString()).isPresent())
                .toList();
        if (engines.size() != 1) {
            throw yaml.error("a Java check has one of 'lockstep', 'lincheck', 'jcstress', 'jpf' and 'junit'");
        }
        Engine engine = engines.get(0);
        Yaml subject = yaml.get(engine.toString());
        return switch (engine) {
            case JPF -> references.jpf(system, name, subject, tier(yaml));
            case JCSTRESS -> new Check.Java(engine, system + "/" + name, references.type(subject), tier(yaml));
            default -> new Check.Java(engine, system + "/" + name, references.method(subject), tier(yaml));
        };
    }

    private Check readLockStep(String name, Yaml yaml) {
        Model model = model(yaml.get("model"));
        if (model.config().has(Section.CONSTRAINT) || model.config().has(Section.ACTION_CONSTRAINT)) {
            throw yaml.get("model")
                    .error(
                            "lock-step cannot use a model with a constraint, whose missing steps would look like blocking");
        }
        return new Check.LockStep(
                model,
                system + "/" + name,
                references.type(yaml.get("lockstep")),
                simulation(yaml).or(model::simulation),
                yaml.find("tier").isPresent() ? tier(yaml) : model.tier());
    }

    private Claim readClaim(Yaml yaml) {
        yaml.allowing(
                "id", "title", "cite", "statement", "proof", "uses", "operator", "models", "witness", "java", "open");
        Claim claim = new Claim(
                newId(yaml),
                yaml.get("title").text(),
                citation(yaml.get("cite")),
                yaml.get("statement").text(),
                yaml.get("proof").text(),
                yaml.list("uses").stream().map(this::qualified).toList(),
                yaml.find("operator").map(Yaml::text),
                readChecks(yaml),
                yaml.find("open").map(Yaml::text),
                yaml.location());
        if (claim.open().isPresent() && !claim.checks().isEmpty()) {
            throw yaml.get("open").error(claim.id() + " has checks, so it is not open");
        }
        if (claim.open().isEmpty() && claim.checksIn(Tier.QUICK).isEmpty()) {
            throw yaml.error(claim.id() + " needs a check in the quick tier, or 'open' to say why it has none");
        }
        return claim;
    }

    private List<Check> readChecks(Yaml claim) {
        List<Model> cited = claim.list("models").stream().map(this::model).toList();
        if (cited.isEmpty()
                && (claim.find("operator").isPresent() || claim.find("witness").isPresent())) {
            throw claim.error("'models' is missing, so nothing checks this claim's operator");
        }
        List<Check> checks = new ArrayList<>();
        cited.forEach(model -> checks.add(references.holds(model, claim.get("operator"))));
        for (Yaml witness : claim.list("witness")) {
            Model model = witness.isMapping()
                    ? model(witness.allowing("operator", "model").get("model"))
                    : cited.get(0);
            if (!cited.contains(model)) {
                throw witness.error("a witness must be reached in one of its claim's models");
            }
            checks.add(references.witness(model, witness.isMapping() ? witness.get("operator") : witness));
        }
        claim.list("java").forEach(name -> checks.add(javaCheck(name)));
        return checks.stream().distinct().toList();
    }

    private static Tier tier(Yaml yaml) {
        return yaml.find("tier").map(tier -> tier.oneOf(Tier.class)).orElse(Tier.QUICK);
    }

    private Stream<Yaml> items(String key) {
        return files.stream().flatMap(file -> file.list(key).stream());
    }

    private <T> Map<String, T> named(String key, BiFunction<String, Yaml, T> reader) {
        Map<String, T> named = new LinkedHashMap<>();
        items(key)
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
