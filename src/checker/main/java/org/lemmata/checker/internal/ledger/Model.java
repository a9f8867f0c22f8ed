package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tlc.Simulation;

/**
 * A module and a configuration of it.
 *
 * @param libraries where the modules that it names are looked for
 * @param simulation what to sample, if it is too large to search
 */
public record Model(
        String id, Path module, List<Path> libraries, Config config, Tier tier, Optional<Simulation> simulation) {}
