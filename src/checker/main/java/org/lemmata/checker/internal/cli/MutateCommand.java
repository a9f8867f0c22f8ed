package org.lemmata.checker.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Json;
import org.lemmata.checker.internal.output.SweepOutput;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.sweep.Trial;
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
    RunOptions options = new RunOptions();

    @Mixin
    AutoOptions auto = new AutoOptions();

    @Override
    int run(Workspace workspace) {
        List<String> needAuto = given(AutoOptions.NAMES);
        if (!auto.isOn && !needAuto.isEmpty()) {
            throw new InputException(needAuto.get(0) + " is only for --auto");
        }
        Session session = open(workspace, options, RemoteSearch.NONE, SearchMode.COMPILED);
        return auto.isOn ? generated(session) : listed(session);
    }

    private int generated(Session session) {
        SweepOutput output = auto.run(session, names);
        out().print(output.text(seconds()));
        json.ifPresent(file -> file.write(output.json()));
        if (output.count(Trial.Fate.SURVIVED) > 0) {
            return ExitCode.BROKEN;
        }
        return output.count(Trial.Fate.UNTRIED) > 0 || output.count(Trial.Fate.CAUGHT) == 0
                ? ExitCode.INCONCLUSIVE
                : ExitCode.OK;
    }

    private int listed(Session session) {
        Ledger ledger = session.ledger();
        List<MutantResult> results = session.mutator().run(ledger.selectMutants(names));
        console().mutants(ledger, sources, results, names, seconds());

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
