package org.lemmata.checker.internal.results.sweep;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.base.mutation.JavaMutations;
import org.lemmata.checker.internal.base.mutation.Mutation;
import org.lemmata.checker.internal.base.mutation.SpecMutations;
import org.lemmata.checker.internal.base.tla.Algorithm;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.ProjectBuild;

/** Finds the files of a system's algorithm, and makes their mutations. */
record Generator(SystemInfo system, List<Check> checks, ProjectBuild build) {
    private static final Pattern HARNESS = Pattern.compile(
            "(?m)^import +(static +)?org\\.(lemmata\\.(kit|checker)|junit|jetbrains|openjdk\\.jcstress)\\b");

    List<Mutation> all() {
        return Stream.concat(ofSpecs().stream(), ofJava().stream()).toList();
    }

    /** A definition that several models share is mutated once. */
    private List<Mutation> ofSpecs() {
        Map<Path, Map<String, Algorithm.Definition>> definitions = new TreeMap<>();
        Map<Path, Function<List<Algorithm.Definition>, List<Mutation>>> mutators = new HashMap<>();
        for (Model model : checks.stream()
                .filter(check -> check.side() == Side.SPEC)
                .flatMap(check -> check.tlaModel().stream())
                .distinct()
                .toList()) {
            Specification spec = build.specification(model);
            for (Algorithm.Definition definition : Algorithm.of(spec, model.config())) {
                Specification.Source module = spec.modules().get(definition.module());
                if (module != null
                        && isAlgorithm(
                                module.file(),
                                module.file().startsWith(build.project().root().resolve("specs")))) {
                    definitions
                            .computeIfAbsent(module.file(), any -> new LinkedHashMap<>())
                            .putIfAbsent(definition.name(), definition);
                    mutators.putIfAbsent(module.file(), own -> SpecMutations.of(spec, module, own));
                }
            }
        }
        return definitions.entrySet().stream()
                .flatMap(file ->
                        requireNonNull(mutators.get(file.getKey()))
                                .apply(List.copyOf(file.getValue().values()))
                                .stream()
                                .sorted(Comparator.comparing(Mutation::line)))
                .toList();
    }

    private List<Mutation> ofJava() {
        Project project = build.project();
        Sources sources = build.sources();
        List<Path> subjects = checks.stream()
                .filter(check -> check.side() == Side.JAVA)
                .flatMap(check -> project.sourceOf(check.subject().replaceFirst("#.*", "")).stream())
                .toList();
        Set<Path> reached = new JavaUses(project.javaFiles(), sources).named(subjects);
        List<Path> files = project.javaFiles().stream()
                .filter(file -> isAlgorithm(
                        file,
                        reached.contains(file)
                                && !HARNESS.matcher(sources.text(file)).find()))
                .toList();
        return files.isEmpty() || subjects.isEmpty()
                ? List.of()
                : Javac.analyse(files, sources, build.classpath(), (unit, trees) -> {
                    Path file = Path.of(unit.getSourceFile().toUri());
                    return JavaMutations.of(file, sources.text(file), unit, trees);
                });
    }

    private boolean isAlgorithm(Path file, boolean byDefault) {
        return system.algorithm().isEmpty() ? byDefault : system.algorithm().contains(file);
    }
}
