package org.lemmata.checker.internal.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.plan.Settings;
import picocli.CommandLine.Option;

/** The options of the commands that run engines. */
final class LimitOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each run of an engine, which is inconclusive beyond it.")
    Optional<Integer> seconds = Optional.empty();

    @Option(names = "--heap", paramLabel = "SIZE", description = "For each engine's JVM, such as 512m or 4g.")
    Optional<String> heap = Optional.empty();

    Settings settings(Consumer<String> progress) {
        if (seconds.orElse(1) < 1) {
            throw new InputException("--time-limit must be at least 1 second");
        }
        return new Settings(seconds.map(Duration::ofSeconds), heap(heap), progress);
    }

    static Optional<String> heap(Optional<String> size) {
        if (!size.orElse("1g").matches("[1-9]\\d*[mMgG]")) {
            throw new InputException("--heap must be a size such as 512m or 4g, not " + size.orElseThrow());
        }
        return size;
    }

    static int workers(int count) {
        if (count < 1) {
            throw new InputException("--workers must be at least 1");
        }
        return count;
    }
}
