package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lemmata.prover.internal.smt.Solver;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;

class TermsTest {
    private final Terms terms = new Terms();

    /** The substitution makes the two sides of an equation the same, and they have the only quantifier within the inner one. */
    @Test
    void aQuantifierCapturesNoVariableAfterASubstitution() {
        Term x = terms.variable(false);
        Term y = terms.variable(false);
        Term z = terms.variable(false);
        Term other = terms.variable(false);
        Term test = terms.forAll(List.of(z), related(z, z));
        Term same = terms.equal(terms.ite(test, x, y), terms.ite(test, other, y));
        Term inner = terms.substitute(terms.forAll(List.of(y), terms.and(same, related(x, y))), Map.of(other, x));

        try (Solver solver = new Solver(true)) {
            Term exception = terms.not(related(terms.number(1), terms.number(2)));
            assertThat(solver.check(List.of(terms.forAll(List.of(x), inner), exception), 1_000_000))
                    .isEqualTo(Solver.Answer.IMPOSSIBLE);
        }
    }

    private Term related(Term one, Term other) {
        return terms.symbol("related", List.of(one, other), true);
    }
}
