package org.lemmata.checker.internal.cli;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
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

    @Option(names = "--repaired", description = "Only the claims that are false as their papers print them.")
    boolean repaired;

    @Override
    int run(Workspace workspace) {
        Ledger ledger = ledger(workspace);
        List<Claim> claims = ledger.selectClaims(names).stream()
                .filter(claim -> !repaired || ledger.isRepaired(claim))
                .toList();
        List<Mutant> mutants = ledger.mutantsFor(names).stream()
                .filter(mutant -> !repaired || mutant.type() == Mutant.Type.ERRATUM)
                .toList();
        console().claims(ledger, claims, mutants);
        json.ifPresent(file -> file.write(Json.claims(ledger, claims, mutants)));
        return ExitCode.OK;
    }
}
