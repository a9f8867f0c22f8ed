package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** Concurrent calls of a class give only results that its methods' actions could give in a model, one after another. */
public record SequentialCheck(
        Engine engine,
        Model model,
        String where,
        String subject,
        Tier tier,
        List<MappedMethod> methods,
        Workload workload)
        implements Check {

    /** The keys of a ledger's entry for an engine. */
    public static List<String> keys(String engine) {
        return List.of(engine, "model", "methods", "calls", "scenarios", "runs");
    }

    /** Each scenario gets the usual number of runs, unless the entry says otherwise */
    public static SequentialCheck read(Engine engine, LedgerEntry entry, int usualRuns) {
        Yaml yaml = entry.yaml();
        Model model = entry.model(yaml.get("model"));
        List<MappedMethod> methods = yaml.get("methods").entries().entrySet().stream()
                .map(method -> MappedMethod.read(method.getKey(), method.getValue()))
                .toList();
        if (methods.stream().allMatch(method -> method.returns().isEmpty())) {
            throw yaml.get("methods").error("no method has 'returns', so nothing would be compared");
        }
        return new SequentialCheck(
                engine,
                model,
                entry.id(),
                entry.references().type(yaml.get(engine.name())),
                Tier.in(yaml).orElse(model.tier()),
                methods,
                Workload.read(yaml, usualRuns));
    }

    @Override
    public Optional<Model> tlaModel() {
        return Optional.of(model);
    }

    @Override
    public String options() {
        return methods + " " + workload;
    }
}
