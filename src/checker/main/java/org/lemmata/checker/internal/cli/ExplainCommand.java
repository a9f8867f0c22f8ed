package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Explanation;
import org.lemmata.checker.internal.results.saved.DiskResultCache;
import org.lemmata.checker.internal.results.saved.LastResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show a claim, erratum, mutant or system, with its last results. Nothing is run.")
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "Such as gme/lemma-7, gme/helping-counter or gme.")
    String id = "";

    @Override
    int run(Workspace workspace) {
        Ledger ledger = ledger(workspace);
        ledger.requireKnown(id);
        LastResults lastResults = new DiskResultCache(ledger, sources, readOnlyCache(ledger.project())).lastResults();
        Explanation explanation = new Explanation(ledger, sources, lastResults, out());
        ledger.systems().stream().filter(system -> system.name().equals(id)).forEach(explanation::of);
        ledger.claims().stream().filter(claim -> claim.id().equals(id)).forEach(explanation::of);
        ledger.mutants().stream().filter(mutant -> mutant.id().equals(id)).forEach(explanation::of);
        return ExitCode.OK;
    }
}
