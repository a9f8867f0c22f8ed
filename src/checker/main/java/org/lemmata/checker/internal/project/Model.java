package org.lemmata.checker.internal.project;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.tla.Config;

/**
 * A module and a configuration of it.
 *
 * @param libraries where the modules that it names are looked for
 * @param simulation what to sample, if it is too large to search
 * @param isCompiledOnly whether only the compiled search can finish it in its tier
 */
public record Model(
        String id,
        Path module,
        List<Path> libraries,
        Config config,
        Tier tier,
        Optional<Simulation> simulation,
        boolean isCompiledOnly) {

    /** The constants that the ledger sets, in place of those in the configuration's file. */
    public String constantsInLedger() {
        return config.entries().stream()
                .filter(entry -> !entry.location().file().equals(config.file()))
                .map(entry -> " " + entry.name() + entry.assignment())
                .collect(joining());
    }
}
