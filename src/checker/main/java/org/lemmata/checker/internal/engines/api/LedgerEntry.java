package org.lemmata.checker.internal.engines.api;

import java.util.function.Function;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.References;
import org.lemmata.checker.internal.project.Tier;

/**
 * A claim or a Java check, for an engine to read.
 *
 * @param id with its system
 * @param models finds a model that the system declares, or throws
 */
public record LedgerEntry(String system, String id, Yaml yaml, References references, Function<Yaml, Model> models) {

    public Model model(Yaml name) {
        return models.apply(name);
    }

    public Tier tier() {
        return Tier.in(yaml).orElse(Tier.QUICK);
    }
}
