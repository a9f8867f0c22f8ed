package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lemmata.checker.internal.engines.explore.LitmusStyle.OPAQUE;
import static org.lemmata.checker.internal.engines.explore.LitmusStyle.PLAIN;
import static org.lemmata.checker.internal.engines.explore.LitmusStyle.RELEASE_ACQUIRE;
import static org.lemmata.checker.internal.engines.explore.LitmusStyle.RELEASE_ACQUIRE_FENCES;
import static org.lemmata.checker.internal.engines.explore.LitmusStyle.VOLATILE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lemmata.checker.internal.engines.explore.LitmusSubjects.CompareAndSet;
import org.lemmata.checker.internal.engines.explore.LitmusSubjects.DoubleCheckedLocking;
import org.lemmata.checker.internal.engines.explore.LitmusSubjects.Locks;

/**
 * Small programs with a published answer to whether an outcome is allowed. The answers are those of RC11 (see
 * {@link MemoryAxioms}) and, for plain reads and final fields, of chapter 17 of the Java Language Specification (JLS). No
 * interleaving has any of these outcomes. {@link Litmus} explains the notation.
 */
class LitmusTest {
    // The styles in which an outcome is allowed.
    private static final Set<LitmusStyle> NEVER = Set.of();
    private static final Set<LitmusStyle> ONLY_PLAIN = Set.of(PLAIN);
    private static final Set<LitmusStyle> UP_TO_OPAQUE = Set.of(PLAIN, OPAQUE);
    private static final Set<LitmusStyle> UP_TO_RELEASE_ACQUIRE =
            Set.of(PLAIN, OPAQUE, RELEASE_ACQUIRE, RELEASE_ACQUIRE_FENCES);

    private static final List<Case> IN_EVERY_STYLE = Stream.of(
                    allowedIn(UP_TO_RELEASE_ACQUIRE, "store buffering", "Wx=1 Ry=0 / Wy=1 Rx=0"),
                    allowedIn(UP_TO_OPAQUE, "message passing", "Wx=1 Wy=1 / Ry=1 Rx=0"),
                    // The JLS allows this of plain accesses; RC11 does not.
                    allowedIn(NEVER, "load buffering", "Rx=1 Wy=1 / Ry=1 Wx=1"),
                    allowedIn(UP_TO_RELEASE_ACQUIRE, "IRIW", "Wx=1 / Wy=1 / Rx=1 Ry=0 / Ry=1 Rx=0"),
                    allowedIn(ONLY_PLAIN, "read-read coherence", "Wx=1 / Rx=1 Rx=0"),
                    allowedIn(UP_TO_RELEASE_ACQUIRE, "2+2W", "Wx=1 Wy=2 / Wy=1 Wx=2 | 1 1 0"),
                    allowedIn(UP_TO_OPAQUE, "write-to-read causality", "Wx=1 / Rx=1 Wy=1 / Ry=1 Rx=0"),
                    allowedIn(UP_TO_RELEASE_ACQUIRE, "read-to-write causality", "Wx=1 / Rx=1 Ry=0 / Wy=1 Rx=0"))
            .flatMap(List::stream)
            .toList();

    /** These set RC11 apart from its neighbours. The first seven have the names that its paper gives them. */
    private static final List<Case> IN_MIXED_MODES = List.of(
            allowed("IRIW-acq-sc", VOLATILE, "Wx=1 / Wy=1 / Rx=1:acquire Ry=0 / Ry=1:acquire Rx=0"),
            allowed("Z6.U", VOLATILE, "Wx=1 Wy=1:release / Uy=1 Ry=3:opaque / Wy=3 Rx=0"),
            allowed("RWC+acq+sc", VOLATILE, "Wx=1 / Rx=1:acquire Ry=0 / Wy=1 Rx=0"),
            allowed("WWmerge", VOLATILE, "Rx=2:acquire Ry=0 / Wx=1 Wx=2 / Wy=1 Rx=0"),
            allowed("SB+rfis", VOLATILE, "Wx=1:opaque Rx=1 Ry=0 / Wy=1:opaque Ry=1 Rx=0"),
            forbidden("RWC+scfences", OPAQUE, "Wx=1 / Rx=1 F Ry=0 / Wy=1 F Rx=0"),
            forbidden("W+RWC", OPAQUE, "Wx=1 Wz=1:release / Rz=1:acquire F Ry=0 / Wy=1 F Rx=0"),
            // The answers from here on follow from the definitions.
            forbidden("message passing of plain data", RELEASE_ACQUIRE, "Wx=1:plain Wy=1 / Ry=1 Rx=0:plain"),
            forbidden("hb after a fence", OPAQUE, "Wx=1 F Wz=1 / Rz=1:acquire Ry=0 / Wy=1:volatile Rx=0:volatile"),
            forbidden("hb before a fence", OPAQUE, "Wx=1 Wz=1:release / Rz=1 F Ry=0 / Wy=1:volatile Rx=0:volatile"),
            forbidden("SB with one fence", VOLATILE, "Wx=1:opaque F Ry=0:opaque / Wy=1 Rx=0"),
            forbidden("volatiles ordered by hb", VOLATILE, "Wx=1 Wz=1:release / Rz=1:acquire Wy=1 / Wy=2 Rx=0 | 1 2 1"),
            forbidden("release sequence", OPAQUE, "Wx=1 Wy=1:release / Uy=1:release / Ry=2:acquire Rx=0"),
            // RC11 forbids this, but C++20 ends a release sequence at any write that is no read-modify-write.
            allowed("ended release sequence", OPAQUE, "Wx=1 Wy=1:release Wy=2 / Ry=2:acquire Rx=0"));

    static final List<Case> CASES =
            Stream.concat(IN_EVERY_STYLE.stream(), IN_MIXED_MODES.stream()).toList();

    private static CompiledPrograms compiled;

    record Case(String name, Litmus litmus, boolean allowed) {
        @Override
        public String toString() {
            return name + (allowed ? " is allowed" : " is forbidden");
        }
    }

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        compiled = new CompiledPrograms(
                CASES.stream().map(each -> each.litmus().program()).toList(), folder);
    }

    @AfterAll
    static void close() throws IOException {
        compiled.close();
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void theAxiomsGiveThePublishedAnswer(Case test) {
        Litmus litmus = test.litmus();
        assertThat(litmus.isAmong(BruteForce.outcomes(litmus.program(), "java").keySet()))
                .isEqualTo(test.allowed());
        assertThat(litmus.isAmong(BruteForce.outcomes(litmus.program(), "sc").keySet()))
                .isFalse();
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void theModelCheckerGivesThePublishedAnswer(Case test) {
        SmallProgram program = test.litmus().program();
        for (String memory : List.of("java", "sc")) {
            var outcomes = compiled.explore(program, memory);
            assertThat(test.litmus().isAmong(outcomes.keySet()))
                    .as(() -> "the outcome is seen with memory " + memory + "\n" + compiled.source(program))
                    .isEqualTo(test.allowed() && memory.equals("java"));
            assertThat(outcomes)
                    .as(() -> "memory " + memory + "\n" + compiled.source(program))
                    .containsExactlyInAnyOrderEntriesOf(BruteForce.outcomes(program, memory));
        }
    }

    @ParameterizedTest
    @EnumSource
    void petersonsLockNeedsVolatilesOrFullFences(LitmusStyle style) {
        assertLock(style, "peterson(0) / peterson(1)");
    }

    @ParameterizedTest
    @EnumSource
    void dekkersLockNeedsVolatilesOrFullFences(LitmusStyle style) {
        assertLock(style, "dekker(0) / dekker(1)");
    }

    @ParameterizedTest
    @EnumSource
    void doubleCheckedLockingNeedsReleaseAndAcquire(LitmusStyle style) {
        assertOutcomes(
                inStyle(DoubleCheckedLocking.class, style),
                "get(false) / get(false)",
                Set.of("42 42"),
                UP_TO_OPAQUE.contains(style) ? Set.of("0 42", "42 0") : Set.of());
    }

    @ParameterizedTest
    @EnumSource
    void doubleCheckedLockingOfAFinalFieldNeedsNothing(LitmusStyle style) {
        assertOutcomes(inStyle(DoubleCheckedLocking.class, style), "get(true) / get(true)", Set.of("42 42"), Set.of());
    }

    @Test
    void aWeakCompareAndSetMayFailSpuriously() {
        assertOutcomes(
                CompareAndSet.class.getName(),
                "weak() / weak() : value()",
                Set.of("true false 1", "false true 1", "false false 0"),
                Set.of());
    }

    @Test
    void aStrongCompareAndSetFailsOnlyOnAnotherValue() {
        assertOutcomes(
                CompareAndSet.class.getName(),
                "strong() / strong() : value()",
                Set.of("true false 1", "false true 1"),
                Set.of());
    }

    private static void assertLock(LitmusStyle style, String scenario) {
        assertOutcomes(
                inStyle(Locks.class, style),
                scenario,
                Set.of("0 1", "1 0"),
                UP_TO_RELEASE_ACQUIRE.contains(style) ? Set.of("0 0") : Set.of());
    }

    /** Both memories have the {@code interleaved} outcomes, "java" has the {@code weak} ones too, and there is no other. */
    private static void assertOutcomes(String subject, String scenario, Set<String> interleaved, Set<String> weak) {
        Set<String> all = new HashSet<>(interleaved);
        all.addAll(weak);
        assertThat(explore(subject, scenario, "sc")).as("memory sc").hasSameElementsAs(interleaved);
        assertThat(explore(subject, scenario, "java")).as("memory java").hasSameElementsAs(all);
    }

    private static List<String> explore(String subject, String scenario, String memory) {
        return Outcomes.of(LitmusTest.class.getClassLoader(), subject, scenario, memory).keySet().stream()
                .map(results -> String.join(" ", results))
                .toList();
    }

    private static String inStyle(Class<?> subject, LitmusStyle style) {
        return subject.getName() + "(\"" + style + "\")";
    }

    private static List<Case> allowedIn(Set<LitmusStyle> styles, String name, String line) {
        return Stream.of(LitmusStyle.values())
                .map(style -> new Case(name + " in style " + style, Litmus.parse(line, style), styles.contains(style)))
                .toList();
    }

    private static Case allowed(String name, LitmusStyle style, String line) {
        return new Case(name, Litmus.parse(line, style), true);
    }

    private static Case forbidden(String name, LitmusStyle style, String line) {
        return new Case(name, Litmus.parse(line, style), false);
    }
}
