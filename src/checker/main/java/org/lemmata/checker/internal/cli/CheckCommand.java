package org.lemmata.checker.internal.cli;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.distributed.Address;
import org.lemmata.checker.internal.engines.distributed.Cluster;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Followup;
import org.lemmata.checker.internal.output.JUnitXml;
import org.lemmata.checker.internal.output.Json;
import org.lemmata.checker.internal.plan.Selection;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.ClaimResult;
import org.lemmata.checker.internal.results.Verdict;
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

    @Option(names = "--only", paramLabel = "CHECK", description = "Just one model or Java check, such as gme/Safety.")
    Optional<String> only = Optional.empty();

    @Option(names = "--shard", paramLabel = "I/N", description = "Just the Ith of N parts of the checks.")
    Optional<Shard> shard = Optional.empty();

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    Optional<OutputFile> junit = Optional.empty();

    @Option(names = "--distributed", description = "Have 'lemmata worker' processes search the safety models.")
    boolean distributed;

    @Option(
            names = "--listen",
            paramLabel = "HOST[:PORT]",
            description = "Where workers find this command. By default, 127.0.0.1:" + Address.PORT
                    + ". Whoever can reach it is trusted.")
    Optional<Address> listen = Optional.empty();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    int run(Workspace workspace) {
        Optional<Cluster> cluster = cluster();
        Session session =
                open(workspace, options, cluster.isPresent() ? cluster.get() : RemoteSearch.NONE, SearchMode.of(tier));
        Ledger ledger = session.ledger();
        Selection whole = Selection.of(ledger.selectClaims(names), tier);
        Selection named = only.map(whole::only).orElse(whole);
        List<ClaimResult> results = session.checker()
                .check(shard.map(part -> named.shard(part.number(), part.of())).orElse(named));

        Followup followup = new Followup(
                ledger,
                program(),
                given("--project", "--tlc-jar", "--module-path", "--heap", "--time-limit", "--search"));
        console().verdicts(followup, results, tier, seconds());
        cluster.ifPresent(used -> used.account().forEach(out()::println));
        json.ifPresent(file -> file.write(Json.verdicts(followup, results, tier)));
        junit.ifPresent(file -> file.write(JUnitXml.verdicts(followup, results, seconds())));
        List<Verdict> verdicts = results.stream().map(ClaimResult::verdict).toList();
        if (verdicts.contains(Verdict.BROKEN)) {
            return ExitCode.BROKEN;
        }
        return verdicts.contains(Verdict.INCONCLUSIVE) ? ExitCode.INCONCLUSIVE : ExitCode.OK;
    }

    private Optional<Cluster> cluster() {
        if (listen.isPresent() && !distributed) {
            throw new InputException("--listen needs --distributed");
        }
        return distributed
                ? Optional.of(Cluster.at(listen.orElse(Address.LOOPBACK), this::progress))
                : Optional.empty();
    }
}
