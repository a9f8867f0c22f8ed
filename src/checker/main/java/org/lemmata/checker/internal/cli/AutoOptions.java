package org.lemmata.checker.internal.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.SweepOutput;
import org.lemmata.checker.internal.project.Tier;
import picocli.CommandLine.Option;

/** The options of {@code mutate --auto}, and its run. */
final class AutoOptions {
    static final String[] NAMES = {"--budget", "--shard", "--tier", "--side"};

    @Option(names = "--auto", description = "Generate mutants of these systems, in place of the ledger's.")
    boolean isOn;

    @Option(names = "--budget", paramLabel = "SECONDS", description = "With --auto: start no mutant after so long.")
    Optional<Integer> budget = Optional.empty();

    @Option(names = "--shard", paramLabel = "I/N", description = "With --auto: just the Ith of N parts of the mutants.")
    Optional<Shard> shard = Optional.empty();

    @Option(names = "--tier", paramLabel = "TIER", description = "With --auto: the checks to try, by default quick.")
    Tier tier = Tier.QUICK;

    @Option(names = "--side", paramLabel = "SIDE", description = "With --auto: mutate only the spec, or only the java.")
    Optional<Side> side = Optional.empty();

    SweepOutput run(Session session, List<String> names) {
        if (budget.orElse(0) < 0) {
            throw new InputException("--budget cannot be negative");
        }
        List<String> systems =
                session.ledger().systems().stream().map(SystemInfo::name).toList();
        names.stream().filter(name -> !systems.contains(name)).findFirst().ifPresent(name -> {
            throw new InputException("With --auto, name a system. There is no '" + name + "', only " + systems);
        });
        long start = System.nanoTime();
        Shard part = shard.orElse(new Shard(1, 1));
        return new SweepOutput(session.ledger().systems().stream()
                .filter(system -> names.isEmpty() || names.contains(system.name()))
                .map(system -> session.sweeper(system, tier)
                        .run(
                                side.map(EnumSet::of).orElse(EnumSet.allOf(Side.class)),
                                hash -> hash % part.of() == part.number() - 1,
                                () -> (System.nanoTime() - start) / 1e9 < budget.orElse(Integer.MAX_VALUE)))
                .toList());
    }
}
