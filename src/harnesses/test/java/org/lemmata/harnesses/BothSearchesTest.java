package org.lemmata.harnesses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;

/** The compiled search and TLC find the same states of a model of each system. */
class BothSearchesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gme/Eager",
                "bst/Graph",
                "rbt-locking/Directed",
                "rbt-waitfree/Directed",
                "rbt-bottomup/Directed",
                "queues/LockFree"
            })
    void agreeOn(String id) {
        try (Workspace workspace = new Workspace()) {
            Ledger ledger = Ledger.load(Project.at(Path.of("../..")), new Sources(), workspace, Engines.builtIn());
            Model model = ledger.model(id);
            Specification spec = ledger.specifications().of(model);
            Settings settings = new Settings(Optional.empty(), Optional.empty(), news -> {});
            Tlc tlc = new Tlc(workspace, spec, settings.limits(model.tier(), 2), settings.progress());

            Searches.Searched searched = new Searches(tlc, SearchMode.BOTH).check(model.config());

            assertThat(searched.ofSafety().mode())
                    .as(searched.ofSafety().handover())
                    .isEqualTo(SearchMode.BOTH);
            assertThat(searched.result().isClearPass())
                    .as(searched.result().detail())
                    .isTrue();
        }
    }
}
