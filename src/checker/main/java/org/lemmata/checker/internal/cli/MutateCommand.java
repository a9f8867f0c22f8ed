package org.lemmata.checker.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.report.Json;
import org.lemmata.checker.internal.run.MutantResult;
import org.lemmata.checker.internal.run.Mutator;
import org.lemmata.checker.internal.run.Settings;
import org.lemmata.checker.internal.saved.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "mutate",
        description =
                "Run the mutants, errata and lessons, which must be caught, and the editions, which must be harmless.")
final class MutateCommand extends Subcommand {
    @Parameters(
            paramLabel = "SYSTEM|CLAIM|MUTANT",
            description =
                    "Whose mutants to run. By default, all. One named by its own id is shown with its counterexamples.")
    List<String> names = List.of();

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Override
    int run(Workspace workspace) {
        Settings settings = limits.settings(this::progress);
        Ledger ledger = Ledger.load(project(), sources, workspace);
        List<Mutant> mutants = ledger.selectMutants(names);
        Store store = store(ledger);
        store.prepare(mutants.stream().flatMap(mutant -> mutant.checks().stream()));
        List<MutantResult> results = new Mutator(ledger, sources, workspace, settings).run(mutants);
        console().mutants(results, names, seconds());
        results.forEach(store::save);
        json.ifPresent(file -> file.write(Json.mutants(results)));
        return switch (results.stream()
                .map(MutantResult::fate)
                .max(Comparator.naturalOrder())
                .orElseThrow()) {
            case HARMLESS, CAUGHT, SKIPPED -> ExitCode.OK;
            case INCONCLUSIVE -> ExitCode.INCONCLUSIVE;
            case ERROR -> ExitCode.BAD_INPUT;
            case BROKEN, SURVIVED -> ExitCode.BROKEN;
        };
    }
}
