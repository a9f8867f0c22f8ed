package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.Checker;
import org.lemmata.checker.internal.results.Mutator;
import org.lemmata.checker.internal.results.saved.DiskResultCache;
import org.lemmata.checker.internal.results.sweep.Sweeper;

/** A project, opened for a command that runs its checks. */
record Session(Ledger ledger, Sources sources, Workspace workspace, Settings settings, DiskResultCache results) {

    Checker checker() {
        return new Checker(ledger, sources, workspace, settings, results);
    }

    Sweeper sweeper(SystemInfo system, Tier tier) {
        return new Sweeper(ledger, system, tier, sources, workspace, settings, results);
    }

    Mutator mutator() {
        return new Mutator(ledger, sources, workspace, settings, results);
    }
}
