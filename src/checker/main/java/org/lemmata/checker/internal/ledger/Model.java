package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.tla.Config;

/**
 * A module and a configuration of it.
 *
 * @param libraries where the modules that it names are looked for
 */
public record Model(String id, Path module, List<Path> libraries, Config config, Tier tier) {}
