package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.ProjectBuild;

/**
 * What a job runs with.
 *
 * @param workspace notes what the job's child JVMs read, for the cache
 * @param build what is checked, which may be a mutant
 * @param shipped the same without a mutant's edits
 * @param configure gives the configuration in which to check some operators of a model, which may add others
 */
public record JobContext(
        Workspace workspace,
        ProjectBuild build,
        ProjectBuild shipped,
        Limits limits,
        BiFunction<Model, List<String>, Config> configure,
        Consumer<String> progress) {

    public boolean isOfMutant() {
        return !build.equals(shipped);
    }
}
