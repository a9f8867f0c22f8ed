package org.lemmata.checker.internal.cli;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "claims", description = "List the ledger. Nothing is run.")
final class ClaimsCommand extends Subcommand {
    @Parameters(paramLabel = "SYSTEM|CLAIM", description = "What to list. By default, all.")
    List<String> names = List.of();

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the list as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Override
    int run(Workspace workspace) {
        Ledger ledger = ledger(workspace);
        List<Claim> claims = ledger.selectClaims(names);
        console().claims(ledger, claims, ledger.mutantsFor(names));
        json.ifPresent(file -> file.write(Json.claims(ledger, claims, ledger.mutantsFor(names))));
        return ExitCode.OK;
    }
}
