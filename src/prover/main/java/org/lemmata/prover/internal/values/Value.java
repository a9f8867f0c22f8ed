package org.lemmata.prover.internal.values;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lemmata.prover.internal.smt.Term;

/** What an expression may be. */
public sealed interface Value permits Value.Scalar, Value.Table, Value.Mapping, Value.Either, SetValue {
    /** A string or a model value is known by a number. */
    enum Kind {
        BOOLEAN,
        INTEGER,
        STRING,
        ATOM
    }

    record Scalar(Kind kind, Term term) implements Value {
        boolean isLiteral() {
            return term.number().isPresent() || term.isTrue() || term.isFalse();
        }
    }

    /** A function whose arguments are known, such as a tuple or a record. They are literals. */
    record Table(Map<Scalar, Value> entries) implements Value {}

    /** Any other function. What it gives outside its domain means nothing. */
    record Mapping(SetValue domain, UnaryOperator<Value> at) implements Value {}

    /** One of some values that cannot be merged. No two guards hold at once. With none, it is undefined. */
    record Either(List<Case> cases) implements Value {}

    record Case(Term guard, Value value) {}

    Value UNDEFINED = new Either(List.of());
}
