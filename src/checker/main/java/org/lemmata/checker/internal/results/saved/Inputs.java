package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.plan.Cores;
import org.lemmata.checker.internal.project.Project;

/** What a result depends on. The texts are those that this command checks, even if their files are edited meanwhile. */
final class Inputs {
    private static final String ENTRY = "its entry in the ledger";
    private static final String OWN_OPERATORS = "the operators of its model that no claim cites";

    /** Raised when a pass that an earlier Lemmata saved may be false, so that it is shown as outdated. */
    private static final Map<String, String> GUARDS = Map.of("Lemmata's guards against a false pass", "4");

    private final Ledger ledger;
    private final Project project;
    private final Sources sources;
    private final Libraries libraries;
    private final JavaUses java;
    private final Probes probes;
    private final Map<Check, Map<String, String>> ofChecks = new HashMap<>();
    private @Nullable List<Path> uncitedJava;

    Inputs(Ledger ledger, Sources sources, Libraries libraries) {
        this.ledger = ledger;
        this.project = ledger.project();
        this.sources = sources;
        this.libraries = libraries;
        this.java = new JavaUses(project.javaFiles(), sources);
        this.probes = new Probes(project, sources, java);
    }

    /** A digest of each file, by its path in the project, and of what the ledger says. */
    Map<String, String> of(Check check) {
        return ofChecks.computeIfAbsent(check, this::gather);
    }

    private Map<String, String> gather(Check check) {
        Map<String, String> inputs = new TreeMap<>(GUARDS);
        inputs.putAll(libraries.of(List.of(check)).inputs());
        check.tlaModel().ifPresent(model -> {
            add(inputs, model.config().file());
            if (model.config().has(Config.Section.VIEW)) {
                inputs.put("Lemmata's test of a VIEW", "1");
            }
            ledger.specifications().outline(model).files().forEach(name -> add(inputs, project.fileNamed(name)));
        });
        check.tlaModel()
                .filter(model -> check.checksOperator())
                .ifPresent(model -> inputs.put(
                        OWN_OPERATORS, Digests.of(ledger.ownOperators(model).toString())));
        check.files().forEach(file -> add(inputs, file));
        if (check.side() == Side.JAVA) {
            java.from(List.of(sourceOf(check))).forEach(file -> add(inputs, file));
            java.from(uncitedJava()).forEach(file -> add(inputs, file));
            addOrder(inputs, "the order of the classpath", project.classpath());
        }
        if (check.tlaModel().isPresent()) {
            addOrder(
                    inputs,
                    "the order of the jars of modules",
                    project.toolbox().ownJars());
        }
        inputs.put(ENTRY, Digests.of(entry(check)));
        return inputs;
    }

    /** It decides which of two classes of one name is loaded. */
    private void addOrder(Map<String, String> inputs, String name, List<Path> entries) {
        if (entries.size() > 1) {
            inputs.put(name, Digests.of(names(entries)));
        }
    }

    Map<String, String> of(Mutant mutant) {
        Map<String, String> inputs = new TreeMap<>();
        mutant.checks().forEach(check -> inputs.putAll(of(check)));
        inputs.remove(OWN_OPERATORS);
        Sources edited = edited(mutant);
        mutant.edits().stream().filter(Mutant.Edit::isJava).forEach(edit -> {
            add(inputs, edit.file());
            java.from(edited.text(edit.file())).forEach(file -> add(inputs, file));
        });
        inputs.put(
                ENTRY,
                Digests.of(Stream.of(
                                mutant.edits().stream()
                                        .map(edit -> project.nameOf(edit.file()) + "\0" + edit.text() + "\0"
                                                + edit.replacement()),
                                mutant.expectations().stream()
                                        .map(expected -> expected.subject()
                                                + expected.toFail()
                                                + expected.checks().stream()
                                                        .map(Check::key)
                                                        .toList()),
                                mutant.checks().stream().map(Inputs::entry))
                        .flatMap(parts -> parts)
                        .collect(joining("\0"))));
        return inputs;
    }

    /** The same, with what its engines were seen to read. */
    Observed observe(Check check, Footprint footprint) {
        return new Observed(project, java, probes, libraries.of(List.of(check)), of(check)).ofLatest(footprint);
    }

    Observed observe(Mutant mutant, Footprint footprint) {
        return new Observed(project, java, probes, libraries.of(mutant.checks()), of(mutant)).ofAll(footprint);
    }

    /**
     * For the cache: what is known before a run, and what is not the project's. A result is kept under the first, and sought
     * under all.
     */
    List<String> cacheKeys(Check check) {
        String known = "check " + of(check) + surroundings(check);
        return check.engine().settings(check).stream().map(known::concat).toList();
    }

    /** An edit can make a module extend another. */
    String cacheKey(Mutant mutant) {
        Sources edited = edited(mutant);
        return "mutant " + mutant.id() + of(mutant) + mutant.replay().map(Check::key)
                + mutant.checks().stream()
                        .map(check -> surroundings(check) + check.engine().settings(check))
                        .toList()
                + mutant.checks().stream()
                        .flatMap(check -> check.tlaModel().stream())
                        .distinct()
                        .map(model -> ledger.specifications().digest(model, edited))
                        .toList();
    }

    private String surroundings(Check check) {
        return (check.side() == Side.JAVA ? names(project.javaSources()) : "")
                + (check.tlaModel().isPresent() && project.toolbox().jar().isPresent())
                + check.engine().tools().stream().map(libraries::digest).collect(joining())
                + (check.engine().needsAllCores() ? Cores.count() : "");
    }

    private String names(List<Path> files) {
        return files.stream().map(project::nameOf).toList().toString();
    }

    /**
     * The inputs that differ between a saved result and today. The earliest results list all of the Java, and do not
     * list their model's own operators.
     */
    List<String> changed(Map<String, String> then, Map<String, String> today) {
        Map<String, String> now = new HashMap<>(today);
        project.javaFiles().stream()
                .filter(file -> then.containsKey(project.nameOf(file)))
                .forEach(file -> add(now, file));
        then.keySet().forEach(name -> Probe.parse(name).ifPresent(probe -> now.putIfAbsent(name, probes.value(probe))));
        return Stream.concat(then.keySet().stream(), now.keySet().stream().filter(name -> !name.equals(OWN_OPERATORS)))
                .distinct()
                .filter(name -> !Objects.equals(then.get(name), now.get(name)))
                .map(name -> Probe.parse(name).map(probes::describe).orElse(name))
                .distinct()
                .sorted()
                .toList();
    }

    /** One whose edits do not apply is never cached. */
    private Sources edited(Mutant mutant) {
        try {
            return Edits.untranslated(mutant.edits(), sources);
        } catch (InputException e) {
            return sources;
        }
    }

    private static String entry(Check check) {
        return check.key()
                + check.tlaModel()
                        .map(model -> " " + model.module().getFileName() + model.constantsInLedger())
                        .orElse("")
                + check.options();
    }

    private Path sourceOf(Check check) {
        return project.sourceOf(check.subject().replaceFirst("#.*", "")).orElseThrow();
    }

    /** A source that no check names, directly or not, may be there for a library to load. So it counts for all. */
    private List<Path> uncitedJava() {
        if (uncitedJava == null) {
            Set<Path> cited = java.named(ledger.checks()
                    .filter(check -> check.side() == Side.JAVA)
                    .map(this::sourceOf)
                    .toList());
            uncitedJava = project.javaFiles().stream()
                    .filter(file -> !cited.contains(file))
                    .toList();
        }
        return uncitedJava;
    }

    private void add(Map<String, String> inputs, Path file) {
        inputs.put(project.nameOf(file), probes.source(file));
    }
}
