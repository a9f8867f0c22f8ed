package org.lemmata.harnesses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.Tier;

/** What this project asks of its own ledger, beyond what the checker asks of anybody's. */
class LedgerTest {
    @Test
    void everyClaimHasAMutantAndEveryOperatorAWitness() {
        try (Workspace workspace = new Workspace()) {
            Ledger ledger = Ledger.load(Project.at(Path.of("../..")), new Sources(), workspace, Engines.builtIn());

            assertThat(ledger.warnings()).isEmpty();
            assertThat(ledger.claims()).isNotEmpty().allSatisfy(claim -> {
                assertThat(ledger.mutants())
                        .as(claim.id())
                        .anyMatch(mutant -> mutant.breaks().contains(claim.id()));
                assertThat(claim.checks().stream().anyMatch(Check::isWitness))
                        .as(claim.id())
                        .isEqualTo(claim.operator().isPresent());
            });
        }
    }

    /** ClaimsTest shows that these checks pass. */
    @Test
    void everyNumberedClaimIsCarriedToTheJavaOverAWholeGraphInTheQuickTier() {
        try (Workspace workspace = new Workspace()) {
            Ledger ledger = Ledger.load(Project.at(Path.of("../..")), new Sources(), workspace, Engines.builtIn());

            assertThat(ledger.claims())
                    .filteredOn(
                            claim -> claim.id().matches(".*/(lemma|theorem|corollary|proposition|claim|axiom)-\\d.*"))
                    .hasSize(80)
                    .allSatisfy(claim -> assertThat(claim.checksIn(Tier.QUICK))
                            .as(claim.id())
                            .anyMatch(check ->
                                    check.isCarrier() && !check.options().matches(" \\d.*")));
        }
    }

    /** Tuning the code can move the text that a mutant edits, long before anybody runs that mutant. */
    @Test
    void everyMutantStillApplies() {
        try (Workspace workspace = new Workspace()) {
            Sources sources = new Sources();
            Ledger ledger = Ledger.load(Project.at(Path.of("../..")), sources, workspace, Engines.builtIn());

            assertThat(ledger.mutants())
                    .isNotEmpty()
                    .allSatisfy(mutant -> assertThatNoException()
                            .as(mutant.id())
                            .isThrownBy(() -> Edits.apply(mutant.edits(), sources)));
        }
    }
}
