package org.lemmata.checker.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.tla.Config;

/**
 * A module and a configuration of it.
 *
 * @param libraries where the modules that it names are looked for
 * @param simulation what to sample, if it is too large to search
 */
public record Model(
        String id, Path module, List<Path> libraries, Config config, Tier tier, Optional<Simulation> simulation) {}
