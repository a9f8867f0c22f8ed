package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.Optional;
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
 * @param claims finds a claim of the same system by its id
 */
public record LedgerEntry(
        String system,
        String id,
        Yaml yaml,
        References references,
        Function<Yaml, Model> oneModel,
        Function<Yaml, List<Model>> someModels,
        Function<String, Optional<LedgerEntry>> claims) {

    /** The ids of the claims that it says that it uses. */
    public List<String> uses() {
        return yaml.list("uses").stream().map(used -> qualified(system, used)).toList();
    }

    /** An id that names no system is of this one. */
    public static String qualified(String system, Yaml id) {
        return id.text().contains("/") ? id.text() : system + "/" + id.text();
    }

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
