package org.lemmata.checker.internal.ledger;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.input.Folders;

/** Finds the checks that someone wrote and that nothing runs. They would fail unseen. */
final class IdleChecks {
    private IdleChecks() {}

    static Stream<String> warnings(
            Project project, List<SystemReader> systems, List<Claim> claims, List<Mutant> mutants) {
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
        Set<Path> declared = models.stream().map(model -> model.config().file()).collect(toSet());
        return Stream.of(
                        models.stream()
                                .filter(model -> !searched.contains(model.id()))
                                .map(model -> "no claim cites the model " + model.id() + ", so it is never checked"),
                        systems.stream()
                                .flatMap(system -> system.javaChecks().stream())
                                .filter(check -> !cited.contains(check))
                                .map(check ->
                                        "no claim cites the Java check " + check.where() + ", so it is never run"),
                        Folders.everyFile(project.models()).stream()
                                .filter(file -> isConfiguration(file) && !declared.contains(file))
                                .map(file -> "no ledger declares " + project.nameOf(file)
                                        + " under 'models', so it is never checked"))
                .flatMap(warnings -> warnings);
    }

    private static boolean isConfiguration(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".cfg") && !name.startsWith(".");
    }
}
