package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.function.Function;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.References;
import org.lemmata.checker.internal.project.Tier;

/**
 * A claim or a Java check, for an engine to read.
 *
 * @param id with its system
 * @param oneModel finds a model that the system declares, or throws
 * @param someModels the same for a name that may stand for several
 */
public record LedgerEntry(
        String system,
        String id,
        Yaml yaml,
        References references,
        Function<Yaml, Model> oneModel,
        Function<Yaml, List<Model>> someModels) {

    public Model model(Yaml name) {
        return oneModel.apply(name);
    }

    public List<Model> models(Yaml name) {
        return someModels.apply(name);
    }

    public Tier tier() {
        return Tier.in(yaml).orElse(Tier.QUICK);
    }
}
