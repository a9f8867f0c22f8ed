package org.lemmata.checker.internal.engines.tlc;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.project.Model;

/** Reads which operators and witnesses a claim has checked, and in which models. */
record ModelCheckReader(Engine engine, LedgerEntry entry) {

    List<Check> checks() {
        Yaml claim = entry.yaml();
        List<Model> cited = claim.list("models").stream()
                .flatMap(name -> entry.models(name).stream())
                .toList();
        if (cited.isEmpty()
                && (claim.find("operator").isPresent() || claim.find("witness").isPresent())) {
            throw claim.error("'models' is missing, so nothing checks this claim's operator");
        }
        List<Check> checks = new ArrayList<>();
        cited.forEach(model -> checks.add(holds(model, claim.get("operator"))));
        for (Yaml witness : claim.list("witness")) {
            Model model = witness.isMapping()
                    ? entry.model(witness.allowing("operator", "model").get("model"))
                    : cited.get(0);
            if (!cited.contains(model)) {
                throw witness.error("a witness must be reached in one of its claim's models");
            }
            checks.add(witness(model, witness.isMapping() ? witness.get("operator") : witness));
        }
        return checks;
    }

    Check holds(Model model, Yaml operator) {
        entry.references().requireDefined(model, operator);
        if (!model.config().checked().contains(operator.text())) {
            throw operator.error("model " + model.id() + " does not check " + operator.text()
                    + ": it is no INVARIANT or PROPERTY in "
                    + Location.display(model.config().file()));
        }
        return new ModelCheck(engine, model, operator.text(), false);
    }

    private Check witness(Model model, Yaml operator) {
        if (model.simulation().isPresent()) {
            throw operator.error("a witness needs a model that is searched, and " + model.id() + " is simulated");
        }
        if (!entry.references()
                .requireDefined(model, operator)
                .statePredicates()
                .contains(operator.text())) {
            throw operator.error("witness " + operator.text() + " must be a state predicate");
        }
        return new ModelCheck(engine, model, operator.text(), true);
    }
}
