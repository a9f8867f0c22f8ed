package org.lemmata.checker.internal.plan;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.project.Tier;

/** What the user chose for a run, and where its progress goes. */
public record Settings(Optional<Duration> timeLimit, Optional<String> heap, Consumer<String> progress) {

    public Limits limits(Tier tier, int workers) {
        return new Limits(timeLimit.orElse(tier.timeLimit()), heap, workers, tier == Tier.QUICK);
    }
}
