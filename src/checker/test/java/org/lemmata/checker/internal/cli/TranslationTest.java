package org.lemmata.checker.internal.cli;

import org.lemmata.prover.internal.Subject;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Toolbox;
import org.lemmata.prover.internal.Prover;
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
        String init =
                "x = 0 /\\ b = TRUE /\\ o = Null /\\ s = {} /\\ q = <<>> /\\ f = [i \\in 1..N |-> 0] /\\ r = [tag |-> \"x\", n |-> 0] /\\ all = 0";

        Path file = module("Claims", init, "Types == " + TYPES + "\n" + claims);
        try (Workspace workspace = new Workspace();
                Prover prover = new Prover(() -> false)) {
            Specification spec = Specification.parse(file, List.of(), Toolbox.BUNDLED, new Sources(), workspace);
            Predicate<String> isProved = claim -> prover.prove(new Task(new Subject(spec.root(), spec.modules().keySet(), List.of("Init", "Next"), Map.of("N", "= 3", "Null", "= Null")), claim, "Types", Optional.empty(), List.of()), List.of())
                    .gaps()
                    .isEmpty();
            List<String> unproved = claims.toString()
                    .lines()
                    .filter(line -> !isProved.test(line.replaceFirst(" .*", "")))
                    .toList();
            assertThat(unproved).singleElement().asString().startsWith("Wrong ==");
        }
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
