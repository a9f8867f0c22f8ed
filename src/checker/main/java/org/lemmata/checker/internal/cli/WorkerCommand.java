package org.lemmata.checker.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.distributed.Address;
import org.lemmata.checker.internal.engines.distributed.Worker;
import org.lemmata.checker.internal.plan.Cores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "worker", description = "Search models for 'check --distributed', one after another, until stopped.")
final class WorkerCommand extends Subcommand {
    @Parameters(paramLabel = "HOST[:PORT]", description = "Where that command listens. It is trusted.")
    Address server = Address.LOOPBACK;

    @Option(names = "--workers", paramLabel = "N", description = "Its threads. By default, one for each core.")
    int workers = Cores.count();

    @Option(names = "--heap", paramLabel = "SIZE", description = "For TLC's JVM, such as 512m or 4g.")
    Optional<String> heap = Optional.empty();

    @Override
    int run(Workspace workspace) {
        Limits limits =
                new Limits(Duration.ofDays(3650), LimitOptions.heap(heap), LimitOptions.workers(workers), false);
        progress("Waiting for work from " + server + "; Ctrl-C stops");
        new Worker(workspace, server, toolbox(projectAround(Path.of(""))), limits, this::progress).serve();
        return ExitCode.OK;
    }
}
