package org.lemmata.checker.internal.ledger;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;

/** Finds the checks that someone wrote and that nothing runs. They would fail unseen. */
final class IdleChecks {
    private IdleChecks() {}

    static Stream<String> warnings(
            Project project, List<Declarations> systems, List<Claim> claims, List<Mutant> mutants) {
        Set<Check> cited = Stream.concat(
                        claims.stream().flatMap(claim -> claim.checks().stream()),
                        // A lesson may refute an operator in a model of its own.
                        mutants.stream()
                                .flatMap(mutant -> mutant.expectations().stream())
                                .flatMap(expected -> expected.checks().stream()))
                .collect(toSet());
        Set<String> searched = cited.stream()
                .flatMap(check -> check.tlaModel().stream())
                .map(Model::id)
                .collect(toSet());
        List<Model> models =
                systems.stream().flatMap(system -> system.models().stream()).toList();
        List<Check> javaChecks =
                systems.stream().flatMap(Declarations::javaChecks).toList();
        Set<Path> declared = Stream.concat(
                        models.stream().map(model -> model.config().file()),
                        javaChecks.stream().flatMap(check -> check.files().stream()))
                .map(Path::normalize)
                .collect(toSet());
        return Stream.of(
                        models.stream()
                                .filter(model -> !searched.contains(model.id()))
                                .map(model -> "no claim cites the model " + model.id() + ", so it is never checked"),
                        idleOperators(models.stream().filter(model -> searched.contains(model.id())), claims, cited),
                        javaChecks.stream()
                                .filter(check -> !cited.contains(check))
                                .map(check ->
                                        "no claim cites the Java check " + check.where() + ", so it is never run"),
                        Folders.everyFile(project.models()).stream()
                                .filter(file ->
                                        (hasType(file, ".cfg") || hasType(file, ".jpf")) && !declared.contains(file))
                                .map(file -> "no ledger declares " + project.nameOf(file) + " under '"
                                        + (hasType(file, ".cfg") ? "models" : "java") + "', so it is never checked"))
                .flatMap(warnings -> warnings);
    }

    /** What a model lists is checked along with a claim's operator. Lock-step only takes the model's graph. */
    private static Stream<String> idleOperators(Stream<Model> models, List<Claim> claims, Set<Check> cited) {
        Set<String> checked = claims.stream()
                .flatMap(claim -> claim.checks().stream())
                .filter(Check::checksOperator)
                .map(Check::where)
                .collect(toSet());
        return models.filter(model -> !checked.contains(model.id()))
                .flatMap(model -> model.config().checked().stream()
                        .filter(operator -> cited.stream()
                                .noneMatch(check -> check.checksOperator()
                                        && check.where().equals(model.id())
                                        && check.subject().equals(operator)))
                        .map(operator -> "no claim cites an operator of " + model.id() + ", so " + operator
                                + " is never checked there"));
    }

    private static boolean hasType(Path file, String suffix) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(suffix) && !name.startsWith(".");
    }
}
