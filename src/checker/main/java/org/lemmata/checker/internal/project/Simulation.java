package org.lemmata.checker.internal.project;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.Yaml;

/** Random behaviours, for a model whose graph is too large. The seed is fixed, so runs repeat. */
public record Simulation(int behaviours, int depth) {
    private static final int DEFAULT_DEPTH = 300;

    /** What an entry of the ledger asks for, if anything. */
    public static Optional<Simulation> in(Yaml yaml) {
        if (yaml.find("depth").isPresent() && yaml.find("simulate").isEmpty()) {
            throw yaml.get("depth").error("'depth' is that of the behaviours that 'simulate' asks for");
        }
        return yaml.find("simulate")
                .map(count -> new Simulation(count.positiveNumber(), DEFAULT_DEPTH).changedBy(yaml));
    }

    /** With whichever of the two figures an entry gives. */
    public Simulation changedBy(Yaml yaml) {
        return new Simulation(
                yaml.find("simulate").map(Yaml::positiveNumber).orElse(behaviours),
                yaml.find("depth").map(Yaml::positiveNumber).orElse(depth));
    }

    /** TLC's arguments for it. */
    public List<String> arguments() {
        return List.of("-simulate", "num=" + behaviours, "-depth", String.valueOf(depth), "-seed", "1");
    }

    /** As it stands among the inputs of a saved result. */
    public String key() {
        return " " + behaviours + " " + depth;
    }
}
