package org.lemmata.checker.internal.engines.tlc;

import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;

/** Searches models on other machines. */
public interface RemoteSearch {
    RemoteSearch NONE = (model, workspace, spec, config, limits, progress) -> Optional.empty();

    /** Empty if the model is for a local search. */
    Optional<TlcResult> check(
            String model,
            Workspace workspace,
            Specification spec,
            Config config,
            Limits limits,
            Consumer<String> progress);
}
