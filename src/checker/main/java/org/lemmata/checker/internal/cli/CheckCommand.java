package org.lemmata.checker.internal.cli;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Tier;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.report.JUnitXml;
import org.lemmata.checker.internal.report.Json;
import org.lemmata.checker.internal.run.Checker;
import org.lemmata.checker.internal.run.ClaimResult;
import org.lemmata.checker.internal.run.Settings;
import org.lemmata.checker.internal.run.Verdict;
import org.lemmata.checker.internal.saved.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Run the checks, and give each claim its verdict.")
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "SYSTEM|CLAIM",
            description = "What to check, such as gme or gme/lemma-7. By default, all.")
    List<String> names = List.of();

    @Option(names = "--tier", paramLabel = "TIER", description = "quick (the default), full or deep.")
    Tier tier = Tier.QUICK;

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    Optional<OutputFile> junit = Optional.empty();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Override
    int run(Workspace workspace) {
        Settings settings = limits.settings(this::progress);
        Ledger ledger = Ledger.load(project(), sources, workspace);
        List<Claim> claims = ledger.selectClaims(names);
        Store store = store(ledger);
        store.prepare(claims.stream().flatMap(claim -> claim.checksIn(tier).stream()));
        List<ClaimResult> results = new Checker(ledger, sources, workspace, settings).check(claims, tier);
        console().verdicts(ledger, results, tier, seconds());
        results.stream().flatMap(result -> result.checks().stream()).distinct().forEach(store::save);
        json.ifPresent(file -> file.write(Json.verdicts(ledger, results, tier)));
        junit.ifPresent(file -> file.write(JUnitXml.verdicts(results, seconds())));
        List<Verdict> verdicts = results.stream().map(ClaimResult::verdict).toList();
        if (verdicts.contains(Verdict.BROKEN)) {
            return ExitCode.BROKEN;
        }
        return verdicts.contains(Verdict.INCONCLUSIVE) ? ExitCode.INCONCLUSIVE : ExitCode.OK;
    }
}
