package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On random programs, the model checker finds each execution that the axioms allow exactly once, and no other. The system
 * properties {@code explore.programs} and {@code explore.seed} ask for more programs, or for others.
 */
class BruteForceTest {
    private static final long SEED = Long.getLong("explore.seed", 1);
    private static final int DEFAULT_COUNT = 300;
    private static final List<SmallProgram> PROGRAMS =
            RandomPrograms.generate(SEED, Integer.getInteger("explore.programs", DEFAULT_COUNT));

    private static CompiledPrograms compiled;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        compiled = new CompiledPrograms(PROGRAMS, folder);
    }

    @AfterAll
    static void close() throws IOException {
        compiled.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sc", "java"})
    void outcomesAndTheirCountsAreThoseOfTheAxioms(String memory) {
        for (SmallProgram program : PROGRAMS) {
            assertThat(explore(program, memory))
                    .as(() -> describe(program, memory))
                    .containsExactlyInAnyOrderEntriesOf(BruteForce.outcomes(program, memory));
        }
    }

    /** Otherwise a model checker that knew only interleavings would pass. */
    @Test
    void manyProgramsHaveAnOutcomeThatNoInterleavingHas() {
        long weak = RandomPrograms.generate(SEED, DEFAULT_COUNT).stream()
                .filter(BruteForceTest::hasWeakOutcome)
                .count();
        assertThat(weak).isGreaterThan(DEFAULT_COUNT / 6);
    }

    private static boolean hasWeakOutcome(SmallProgram program) {
        return !BruteForce.outcomes(program, "sc")
                .keySet()
                .containsAll(BruteForce.outcomes(program, "java").keySet());
    }

    private static Map<List<String>, Long> explore(SmallProgram program, String memory) {
        try {
            return compiled.explore(program, memory);
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(describe(program, memory), e);
        }
    }

    private static String describe(SmallProgram program, String memory) {
        return "memory " + memory + ", seed " + SEED + "\n" + compiled.source(program);
    }
}
