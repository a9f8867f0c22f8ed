package org.lemmata.checker.internal.engines.z3;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** Reads a claim's proof from the ledger, with the proofs that it uses. */
final class InductionReader {
    static final String KEY = "induction";

    private final Map<String, Induction.Goal> lemmas = new LinkedHashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final Model model;

    private InductionReader(Model model) {
        this.model = model;
    }

    static Induction read(Engine engine, LedgerEntry claim) {
        InductionReader reader = new InductionReader(modelOf(claim));
        reader.visited.add(claim.id());
        return new Induction(
                engine,
                reader.model,
                reader.goal(claim),
                reader.lemmas,
                reader.otherSizes(claim),
                Tier.in(claim.yaml().get(KEY)).orElse(Tier.QUICK));
    }

    private static Model modelOf(LedgerEntry claim) {
        return claim.model(claim.yaml()
                .get(KEY)
                .allowing("model", "invariant", "original", "tier")
                .get("model"));
    }

    private static Stream<Model> models(LedgerEntry claim) {
        return claim.yaml().list("models").stream().flatMap(name -> claim.models(name).stream());
    }

    /** The search of the same model is the prover's referee, so it must check both the claim and the invariant. */
    private Induction.Goal goal(LedgerEntry claim) {
        Yaml yaml = claim.yaml().get(KEY);
        Yaml invariant = yaml.get("invariant");
        if (models(claim).noneMatch(model::equals)) {
            throw yaml.get("model").error("a proof's model must be one of its claim's 'models'");
        }
        if (!model.config().names(Config.Section.INVARIANT).contains(invariant.text())) {
            throw invariant.error(invariant.text() + " must be an INVARIANT in "
                    + Location.display(model.config().file()) + ", so that the search checks it too");
        }
        Stream.concat(Stream.of(invariant), yaml.find("original").stream())
                .forEach(name -> claim.references().requireDefined(model, name));
        claim.uses().forEach(id -> claim.claims().apply(id).ifPresent(this::addLemma));
        return new Induction.Goal(
                claim.yaml().get("operator").text(),
                invariant.text(),
                yaml.find("original").map(Yaml::text),
                claim.uses());
    }

    /** A cycle ends here, and the ledger then refuses it. */
    private void addLemma(LedgerEntry used) {
        if (used.yaml().find(KEY).isPresent() && modelOf(used).equals(model) && visited.add(used.id())) {
            lemmas.put(used.id(), goal(used));
        }
    }

    private List<Map<String, String>> otherSizes(LedgerEntry claim) {
        Map<String, String> own = constants(model);
        return models(claim)
                .filter(other -> other.simulation().isEmpty())
                .map(InductionReader::constants)
                .filter(size -> size.keySet().equals(own.keySet()) && !size.equals(own))
                .distinct()
                .toList();
    }

    /** What its configuration says of each. */
    static Map<String, String> constants(Model model) {
        Map<String, String> constants = new LinkedHashMap<>();
        model.config().entries().stream()
                .filter(entry -> entry.section() == Config.Section.CONSTANT)
                .forEach(entry -> constants.put(entry.name(), entry.assignment().strip()));
        return constants;
    }
}
