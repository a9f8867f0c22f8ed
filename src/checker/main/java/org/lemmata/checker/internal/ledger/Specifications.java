package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Specification;

/** The modules of models, each parsed when it is first needed. */
public final class Specifications {
    private final Sources sources;
    private final Workspace workspace;
    private final Map<Path, Specification> parsed = new HashMap<>();

    public Specifications(Sources sources, Workspace workspace) {
        this.sources = sources;
        this.workspace = workspace;
    }

    public synchronized Specification of(Model model) {
        return parsed.computeIfAbsent(
                model.module(), module -> Specification.parse(module, model.libraries(), sources, workspace));
    }
}
