package org.lemmata.checker.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.site.Captions;
import org.lemmata.checker.internal.output.site.Site;
import org.lemmata.checker.internal.output.site.SiteFolder;
import org.lemmata.checker.internal.output.site.Tour;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write the ledger and its results as a site, and print the path of its front page.")
final class ReportCommand extends Subcommand {
    /** How much is run first. */
    enum Run {
        NONE,
        NEEDED,
        ALL
    }

    @Parameters(paramLabel = "SYSTEM", description = "Run nothing for other systems. The site always has them all.")
    List<String> names = List.of();

    @Option(
            names = "--run",
            paramLabel = "WHAT",
            description =
                    "What to run first: none; needed (the default), which is the quick checks that have never run, the errata and"
                            + " what the tours show; or all, which is whatever lacks a current result, up to the full tier and"
                            + " with the mutants.")
    Run run = Run.NEEDED;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write it. By default, .lemmata/report in the project.")
    Optional<Path> folder = Optional.empty();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    int run(Workspace workspace) {
        Session session = open(workspace, options, RemoteSearch.NONE, SearchMode.COMPILED);
        Ledger ledger = session.ledger();
        List<Claim> claims = ledger.selectClaims(names);
        List<Tour> tours = Tour.allIn(ledger, sources);
        SiteFolder site = folder.map(SiteFolder::at).orElseGet(() -> SiteFolder.in(ledger.project()));
        LastResults lastResults = session.results().lastResults();

        List<Check> checks = claims.stream()
                .flatMap(claim -> claim.checks().stream())
                .filter(check -> isWanted(check, lastResults.find(check).filter(saved -> !options.noCache), tours))
                .distinct()
                .toList();
        List<Mutant> mutants = ledger.mutantsFor(names).stream()
                .filter(mutant -> isWanted(mutant, lastResults.find(mutant).filter(saved -> !options.noCache), tours))
                .toList();
        if (!checks.isEmpty() || !mutants.isEmpty()) {
            progress("First running " + Text.count(checks.size(), "check") + " and "
                    + Text.count(mutants.size(), "mutant") + "; --run none leaves them out");
            session.checker().run(checks);
            session.mutator().run(mutants);
        }
        new Captions(lastResults).mismatches(tours).forEach(mismatch -> progress("warning: " + mismatch));
        out().println(site.write(new Site(ledger, sources, lastResults, tours).files()));
        return ExitCode.OK;
    }

    private boolean isWanted(Check check, Optional<DatedResult<CheckResult>> saved, List<Tour> tours) {
        boolean decided = saved.filter(DatedResult::isCurrent)
                .map(found -> found.result().outcome())
                .filter(Outcome::isDecided)
                .isPresent();
        return (run != Run.NONE && check.tier() == Tier.QUICK && saved.isEmpty())
                || (!decided && Tier.FULL.includes(check.tier()) && covers(tours, tour -> tour.plays(check)));
    }

    private boolean isWanted(Mutant mutant, Optional<DatedResult<MutantResult>> saved, List<Tour> tours) {
        boolean decided = saved.filter(DatedResult::isCurrent)
                .map(found -> found.result().fate())
                .filter(MutantResult.Fate::isDecided)
                .isPresent();
        boolean erratum = run == Run.NEEDED && mutant.type() == Mutant.Type.ERRATUM;
        return !decided && (erratum || covers(tours, tour -> tour.plays(mutant)));
    }

    private boolean covers(List<Tour> tours, Predicate<Tour> plays) {
        return run == Run.ALL || (run == Run.NEEDED && tours.stream().anyMatch(plays));
    }
}
