package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Toolbox;
import org.lemmata.prover.internal.Prover;
import org.lemmata.prover.internal.Subject;
import org.lemmata.prover.internal.Task;

/**
 * TLC referees the prover's translation. It evaluates seeded random formulas in some states. The prover, to which the variables
 * and N are unknowns, must then find that each formula has that value in that state.
 */
class TranslationTest {
    private static final int FORMULAS = Integer.getInteger("prover.formulas", 60);

    private static final List<String> STATES = List.of(
            "x = 1 /\\ b = TRUE /\\ o = Null /\\ s = {0, 2} /\\ q = <<2, 1>> /\\ f = <<1, 0, 1>> /\\ r = [tag |-> \"x\", n |-> 2]",
            "x = -2 /\\ b = FALSE /\\ o = 1 /\\ s = {} /\\ q = <<>> /\\ f = <<2, 2, 3>> /\\ r = [tag |-> \"y\", n |-> 0]");

    private static final String TYPES =
            "x \\in Int /\\ b \\in BOOLEAN /\\ o \\in {Null} \\cup Int /\\ s \\subseteq Int /\\ q \\in Seq(Int)"
                    + " /\\ f \\in [1..N -> Int] /\\ r \\in [tag : {\"x\", \"y\"}, n : Int]";

    private static final String START =
            "x = 0 /\\ b = TRUE /\\ o = Null /\\ s = {} /\\ q = <<>> /\\ f = [i \\in 1..N |-> 0] /\\ r = [tag |-> \"x\", n |-> 0] /\\ all = 0";

    @TempDir
    Path folder;

    @Test
    void theProverFindsWhatTlcComputes() throws IOException {
        RandomFormulas maker = new RandomFormulas(new Random(Long.getLong("prover.seed", 23)), List.of());
        List<String> formulas =
                Stream.generate(() -> maker.truth(3)).limit(FORMULAS).toList();
        StringBuilder claims = new StringBuilder();
        for (String state : STATES) {
            List<String> values = byTlc(state, formulas);
            assertThat(values).hasSize(FORMULAS).contains("TRUE", "FALSE");
            for (int i = 0; i < FORMULAS; i++) {
                claims.append("Claim%d == N = 3 /\\ %s => ((%s) <=> %s)\n"
                        .formatted(claims.length(), state, formulas.get(i), values.get(i)));
            }
        }
        claims.append("Wrong == N = 3 /\\ " + STATES.get(0) + " => x = 2\n");

        Path file = module("Claims", START, "Types == " + TYPES + "\n" + claims);
        try (Workspace workspace = new Workspace();
                Prover prover = new Prover(() -> false)) {
            Specification spec = Specification.parse(file, List.of(), Toolbox.BUNDLED, new Sources(), workspace);
            List<String> unproved = claims.toString()
                    .lines()
                    .filter(line -> !gaps(prover, spec, "Next", line.replaceFirst(" .*", ""))
                            .isEmpty())
                    .toList();
            assertThat(unproved).singleElement().asString().startsWith("Wrong ==");
        }
    }

    /** Each action is a specification's whole Next. That it cannot lead to a state must be proved just if TLC finds so. */
    @Test
    void theProverFindsTheStepsThatTlcTakes() throws IOException {
        RandomFormulas maker = new RandomFormulas(new Random(Long.getLong("prover.seed", 23)), List.of());
        List<String> actions =
                Stream.generate(() -> maker.action(2)).limit(FORMULAS / 5).toList();
        List<String> targets = Stream.of("x' = 0", "x' = 1", "x' = 2")
                .flatMap(x -> Stream.of(x + " /\\ b' = TRUE", x + " /\\ b' = FALSE"))
                .toList();
        String state = STATES.get(0);
        List<String> enabled = byTlc(
                state,
                actions.stream()
                        .flatMap(action ->
                                targets.stream().map(target -> "ENABLED ((" + action + ") /\\ " + target + ")"))
                        .toList());
        assertThat(enabled).hasSize(actions.size() * targets.size()).contains("TRUE", "FALSE");
        StringBuilder more = new StringBuilder("Types == " + TYPES + "\n");
        for (int i = 0; i < actions.size(); i++) {
            more.append("Action%d == (%s) /\\ all' = 1 - all /\\ UNCHANGED <<o, s, q, f, r>>\n"
                    .formatted(i, actions.get(i)));
        }
        for (int i = 0; i < targets.size(); i++) {
            more.append("Never%d == [][~(N = 3 /\\ %s /\\ %s)]_all\n".formatted(i, state, targets.get(i)));
        }

        Path file = module("Steps", START, more.toString());
        try (Workspace workspace = new Workspace();
                Prover prover = new Prover(() -> false)) {
            Specification spec = Specification.parse(file, List.of(), Toolbox.BUNDLED, new Sources(), workspace);
            for (int i = 0; i < enabled.size(); i++) {
                String claim = "Never" + i % targets.size();
                assertThat(gaps(prover, spec, "Action" + i / targets.size(), claim))
                        .as(actions.get(i / targets.size()) + " to " + targets.get(i % targets.size()))
                        .allMatch(gap -> gap.startsWith("the invariant is not shown to give " + claim))
                        .matches(enabled.get(i).equals("TRUE") ? gaps -> !gaps.isEmpty() : List::isEmpty);
            }
        }
    }

    private static List<String> gaps(Prover prover, Specification spec, String next, String claim) {
        Subject subject = new Subject(
                spec.root(), spec.modules().keySet(), List.of("Init", next), Map.of("N", "= 3", "Null", "= Null"));
        return prover.prove(new Task(subject, claim, "Types", Optional.empty(), List.of()), List.of())
                .gaps();
    }

    private List<String> byTlc(String state, List<String> formulas) throws IOException {
        Path file = module(
                "Values", state + " /\\ all = <<" + String.join(",\n  ", formulas) + ">>", "Shown == all = <<>>");
        Files.writeString(
                folder.resolve("Values.cfg"), "INIT Init NEXT Next CONSTANTS N = 3 Null = Null INVARIANT Shown");
        Run run = Run.in(folder, "tlc", file);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        return Pattern.compile("TRUE|FALSE")
                .matcher(run.json()
                        .at("/trace/0/changes")
                        .toString()
                        .replaceFirst("\"b\":[^,]*", "")
                        .toUpperCase(Locale.ROOT))
                .results()
                .map(value -> value.group())
                .toList();
    }

    private Path module(String name, String init, String more) throws IOException {
        return Files.writeString(folder.resolve(name + ".tla"), """
                ---- MODULE %s ----
                EXTENDS Integers, Sequences, FiniteSets, TLC
                CONSTANTS N, Null
                ASSUME N \\in Nat \\ {0, 1}
                VARIABLES x, b, o, s, q, f, r, all
                Init == %s
                Next == UNCHANGED <<x, b, o, s, q, f, r, all>>
                %s
                ====
                """.formatted(name, init, more));
    }
}
