package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.prover.internal.values.Sums;

/** Claims about sums. All are true for N = 2, where the search looks, and only those that are true for any N are proved. */
class SumProofTest {
    private static final String MODULE = """
            ---- MODULE M ----
            EXTENDS Integers, FiniteSets
            CONSTANT N
            ASSUME N \\in Nat \\ {0}
            VARIABLES f, g, total
            Procs == 1..N
            Upto(h, n) == LET sum[p \\in 0..N] == IF p = 0 THEN 0 ELSE sum[p - 1] + h[p] IN sum[n]
            Sum(h) == Upto(h, N)
            Ones == [p \\in Procs |-> 1]
            Init == f = Ones /\\ g \\in [Procs -> 0..1] /\\ total = N
            Flip(p) == f' = [f EXCEPT ![p] = 1 - @] /\\ total' = total + 1 - 2 * f[p] /\\ UNCHANGED g
            Spec == Init /\\ [][\\E p \\in Procs : Flip(p)]_<<f, g, total>>
            Invariant == f \\in [Procs -> 0..1] /\\ g \\in [Procs -> 0..1] /\\ total \\in Int /\\ total = Sum(f)
            %s====
            """;

    private record Case(String name, String claim) {}

    private static final List<Case> TRUE = List.of(
            new Case("bounded", "total \\in 0..N"),
            new Case("scaled", "Sum([p \\in Procs |-> 3 * f[p]]) <= 3 * N"),
            new Case("square", "Sum([p \\in Procs |-> IF f[p] = 1 THEN N ELSE 0]) <= N * N"),
            new Case("part", "\\A p \\in Procs : f[p] <= total"),
            new Case("pointwise", "(\\A p \\in Procs : f[p] <= g[p]) => total <= Sum(g)"),
            new Case("three", "Sum([p \\in Procs |-> f[p] + g[p]]) = total + Sum(g)"),
            new Case("mirrored", "LET s[i \\in 0..N] == IF 0 = i THEN 5 ELSE f[i] + s[i - 1] IN s[N] = total + 5"),
            new Case("fromone", "LET s[k \\in 1..N] == IF k = 1 THEN k ELSE s[k - 1] + 1 IN s[N] = N"),
            new Case("unrolled", "Upto(f, 0) = 0 /\\ Upto(f, 1) = f[1]"),
            new Case("listed", "LET s[k \\in 0..3] == IF k = 0 THEN 0 ELSE s[k - 1] + k IN s[2 + f[1]] = 3 + 3 * f[1]"),
            new Case("prefixes", "\\A n \\in 0..N : Upto(g, n) \\in 0..n"),
            new Case("quantified", "\\A q \\in Procs : Sum([p \\in Procs |-> IF p < q THEN g[p] ELSE 0]) <= N"),
            new Case("nested", "Sum([p \\in Procs |-> Upto(g, p)]) >= 0"),
            new Case(
                    "sizes",
                    "Cardinality({p \\in Procs : f[p] + g[p] = 2}) <= Cardinality({p \\in Procs : g[p] = 1})"));

    /** Each is claimed only for N = 3, where it is false or means nothing. Most would follow from a careless reading. */
    private static final List<Case> FALSE = List.of(
            new Case("two", "total <= 2"),
            new Case("ends", "total = f[1] + f[N]"),
            new Case("strict", "total < N"),
            new Case("negative", "\\A q \\in Procs : f[q] - g[q] <= Sum([p \\in Procs |-> f[p] - g[p]])"),
            new Case("allbutone", "(\\A p \\in 2..N : f[p] <= g[p]) => total <= Sum(g)"),
            new Case("overlap", "Sum([p \\in Procs |-> IF f[p] = 1 THEN 1 ELSE g[p]]) = total + Sum(g)"),
            new Case("shorter", "Upto(f, N - 1) = total"),
            new Case("above", "Upto([p \\in 1..N + 1 |-> 1], N + 1) = N + 1"),
            new Case("below", "Upto(Ones, -1) = 0"),
            counting("step", "0..N", "IF k = 0 THEN 0 ELSE s[k - 2] + 1"),
            counting("upward", "0..N", "IF k = 0 THEN 0 ELSE s[k + 1] + 1"),
            counting("fixed", "0..N", "IF k = 0 THEN 0 ELSE s[N - 1] + 1"),
            counting("base", "0..N", "IF k = 0 THEN 1 ELSE s[k - 1] + 1"),
            counting("sign", "0..N", "IF k = 0 THEN 0 ELSE s[k - 1] - 1"),
            counting("product", "0..N", "IF k = 0 THEN 0 ELSE s[k - 1] * 1"),
            counting("start", "0..N", "IF k = 1 THEN 0 ELSE s[k - 1] + 1"),
            counting("unequal", "0..N", "IF k # 0 THEN 0 ELSE s[k - 1] + 1"),
            counting("always", "0..N", "IF k = k THEN 0 ELSE s[k - 1] + 1"),
            counting("short", "0..2", "IF k = 0 THEN 0 ELSE s[k - 1] + 1"),
            counting("late", "1..N", "IF k = 0 THEN 0 ELSE s[k - 1] + 1"),
            counting("gap", "(0..N) \\ {1}", "IF k = 0 THEN 0 ELSE s[k - 1] + 1"),
            counting("another", "0..N", "IF k = 0 THEN 0 ELSE Ones[k - 1] + (1 + 0 * s[0])"),
            counting("twice", "0..N", "IF k = 0 THEN 0 ELSE s[k - 1] + (LET t == s[k - 1] IN t + 1)"),
            counting("outside", "0..N", "IF k = 0 THEN 0 ELSE s[k - 1] + Ones[k + 1]"),
            counting("text", "0..N", "IF k = 0 THEN 0 ELSE s[k - 1] + (IF k = 3 THEN \"a\" ELSE 1)"),
            counting("badbase", "0..N", "IF k = 0 THEN Ones[0] - 1 ELSE s[k - 1] + 1"),
            new Case("alike", "\\A n \\in Procs : Upto(Ones, n) = 1"),
            new Case(
                    "swapped",
                    "LET S(i, j) == Sum([p \\in Procs |-> i - j]) IN \\A i, j \\in Procs : S(i, j) = S(j, i)"),
            new Case("inner", "Sum([p \\in Procs |-> Sum([q \\in Procs |-> IF p = q THEN 0 ELSE 1])]) = 0"),
            new Case("outer", "Sum([p \\in Procs |-> Sum(Ones)]) <= N"),
            new Case("subset", "Cardinality({p \\in Procs : f[p] = 1}) <= Cardinality({p \\in Procs : g[p] = 1})"));

    @TempDir
    Path project;

    /** Says that a function which looks like a sum of ones gives N. */
    private static Case counting(String name, String domain, String body) {
        return new Case(name, "LET s[k \\in %s] == %s IN s[N] = N".formatted(domain, body));
    }

    @Test
    void justTheTrueOnesAreProved() throws IOException {
        List<Case> cases = Stream.concat(
                        TRUE.stream(), FALSE.stream().map(each -> new Case(each.name, "N = 3 => (" + each.claim + ")")))
                .toList();
        writeProject(cases);

        Run run = Run.in(project, "--project", project, "check");

        assertThat(run.json().get("claims")).as(run.err()).hasSize(cases.size());
        SoftAssertions softly = new SoftAssertions();
        for (JsonNode claim : run.json().get("claims")) {
            String text = claim.toString();
            boolean isTrue = TRUE.stream().anyMatch(each -> text.contains("\"sums/" + each.name + "\""));
            softly.assertThat(claim.at("/checks/0/outcome").asText()).as(text).isEqualTo("pass");
            softly.assertThat(claim.get("proved").asBoolean()).as(text).isEqualTo(isTrue);
            if (isTrue) {
                softly.assertThat(text).contains(Sums.TRUSTED);
            } else {
                softly.assertThat(claim.get("verdict").asText()).as(text).isEqualTo("inconclusive");
            }
        }
        softly.assertAll();
    }

    private void writeProject(List<Case> cases) throws IOException {
        StringBuilder definitions = new StringBuilder();
        StringBuilder config = new StringBuilder("SPECIFICATION Spec\nCONSTANTS N = 2\nINVARIANTS Invariant\n");
        StringBuilder ledger = new StringBuilder("format: 1\nmodels:\n  Two: {module: M}\nclaims:\n");
        for (Case each : cases) {
            String operator = "Claim_" + each.name;
            definitions.append("%s == total \\in Int /\\ (%s)\n".formatted(operator, each.claim));
            config.append(operator).append('\n');
            ledger.append("""
                      - {id: %s, title: t, cite: c, statement: s, proof: p, operator: %s, models: Two,
                         induction: {model: Two, invariant: Invariant}}
                    """.formatted(each.name, operator));
        }
        write("lemmata.yaml", "format: 1\n");
        write("specs/sums/M.tla", MODULE.formatted(definitions));
        write("models/sums/Two.cfg", config.toString());
        write("proofs/sums/ledger.yaml", ledger.toString());
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(project.resolve(file).getParent());
        Files.writeString(project.resolve(file), text);
    }
}
