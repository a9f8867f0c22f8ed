package org.lemmata.checker.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Traps;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import org.lemmata.checker.internal.plan.Cores;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.Tier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tlc", description = "Check any TLA+ model, with the same guards, and show its trace as a table.")
final class TlcCommand extends Subcommand {
    @Parameters(paramLabel = "SPEC.tla", description = "The module to check.")
    Path module = Path.of("");

    @Option(names = "--config", paramLabel = "FILE", description = "Its configuration. By default, SPEC.cfg.")
    Optional<Path> configFile = Optional.empty();

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the result as JSON.")
    Optional<OutputFile> json = Optional.empty();

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "By default, one for each core. Liveness always gets one.")
    int workers = Cores.count();

    @Mixin
    SearchOption search = new SearchOption();

    @Mixin
    LimitOptions limitOptions = new LimitOptions();

    @Override
    int run(Workspace workspace) {
        Limits limits = limitOptions.settings(this::progress).limits(Tier.DEEP, LimitOptions.workers(workers));
        Optional<Project> project = projectAround(module);
        Specification spec = Specification.parse(
                module,
                project.map(found -> found.librariesFor(module)).orElse(List.of()),
                toolbox(project),
                sources,
                workspace);
        Path file = configFile.orElse(module.resolveSibling(spec.name() + ".cfg"));
        Config config = Config.parse(file, sources.text(file));

        // Other people's modules may have been translated by another version of the translator.
        List<String> warnings = new ArrayList<>(spec.staleTranslations());
        if (!warnings.isEmpty() && project.filter(found -> found.owns(module)).isPresent()) {
            throw new InputException(String.join("\n", warnings));
        }
        warnings.addAll(new Traps(spec, config).inspect());
        if (config.checked().isEmpty()) {
            warnings.add("the configuration names no invariant and no property");
        }

        Tlc tlc = new Tlc(workspace, spec, limits, this::progress);
        Searches.Searched searched = new Searches(tlc, search.mode.orElse(SearchMode.TLC)).check(config);
        TlcResult result = searched.result().withWarnings(warnings);
        TlcReport report = new TlcReport(result, searched.searcher());
        report.print(out());
        json.ifPresent(output -> output.write(report.json()));
        return ExitCode.of(result.outcome());
    }
}
