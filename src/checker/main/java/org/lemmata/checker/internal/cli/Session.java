package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.cache.Cache;
import org.lemmata.checker.internal.cache.Output;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Project;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.run.Checker;
import org.lemmata.checker.internal.run.Mutator;
import org.lemmata.checker.internal.run.Settings;
import org.lemmata.checker.internal.saved.Results;

/** A project, opened for a command that runs its checks. */
record Session(Ledger ledger, Sources sources, Workspace workspace, Settings settings, Results results) {
    static Session open(Project project, Sources sources, Workspace workspace, Settings settings, boolean reusing) {
        Cache cache = new Cache(new Output(project.root(), true, settings.progress()), reusing);
        Ledger ledger = Ledger.load(project, sources, workspace, cache);
        cache.prune();
        return new Session(
                ledger, sources, workspace, settings, new Results(ledger, sources, cache, settings.jpfHome()));
    }

    Checker checker() {
        return new Checker(ledger, sources, workspace, settings, results);
    }

    Mutator mutator() {
        return new Mutator(ledger, sources, workspace, settings, results);
    }
}
