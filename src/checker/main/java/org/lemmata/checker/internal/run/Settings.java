package org.lemmata.checker.internal.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.ledger.Tier;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.tlc.Cluster;

/** What the user chose for a run, and where its progress goes. */
public record Settings(
        Optional<Duration> timeLimit,
        Optional<String> heap,
        Optional<Path> jpfHome,
        Optional<Cluster> cluster,
        Consumer<String> progress) {
    public Settings(
            Optional<Duration> timeLimit, Optional<String> heap, Optional<Path> jpfHome, Consumer<String> progress) {
        this(timeLimit, heap, jpfHome, Optional.empty(), progress);
    }

    public Settings on(Optional<Cluster> workers) {
        return new Settings(timeLimit, heap, jpfHome, workers, progress);
    }

    /** Where Java PathFinder is, if the user has it. */
    public static Optional<Path> jpfFromEnvironment() {
        return Optional.ofNullable(System.getenv("JPF_HOME"))
                .filter(home -> !home.isBlank())
                .map(home -> Path.of(home).toAbsolutePath());
    }

    public Limits limits(Tier tier, int workers) {
        return new Limits(timeLimit.orElse(tier.timeLimit()), heap, workers, tier == Tier.QUICK);
    }
}
