package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Int;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Name;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Order;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/**
 * Compiles {@code \in S} without listing S, where TLC does not list it either. To ask it of a value of another kind is an
 * error, unless that is a model value.
 */
record Membership(Compiler compiler) {
    private static final Set<String> FORMULAS =
            Set.of("Nat", "Int", "STRING", "Sequences.Seq", "SUBSET", "$SetOfFcns", "$SetOfRcds", "$CartesianProd");

    /** Whether a set may be infinite, or far larger than its text. */
    boolean isFormula(SemanticNode node, Scope scope) {
        return isFormula(node, scope, true);
    }

    /** TLC lists an interval as soon as it is joined with another set, or filtered. */
    boolean isFormula(SemanticNode node, Scope scope, boolean orInterval) {
        if (node instanceof AtNode) {
            return false;
        }
        Meaning meaning = compiler.resolver.meaning(node, scope, true);
        if (meaning instanceof Meaning.Unfolded other) {
            return isFormula(other.node(), other.scope(), orInterval);
        }
        return meaning instanceof Meaning.Primitive use
                && switch (use.name()) {
                    case "\\union" ->
                        isFormula(use.operand(0), scope, false) || isFormula(use.operand(1), scope, false);
                    case "\\intersect" ->
                        isFormula(use.operand(0), scope, false) && isFormula(use.operand(1), scope, false);
                    case "\\" -> isFormula(use.operand(0), scope, false);
                    case "UNION" ->
                        onlyElement(use, scope)
                                .filter(set -> isFormula(set, scope, false))
                                .isPresent();
                    case "$SubsetOf" -> isFormula(use.node().getBdedQuantBounds()[0], scope, false);
                    case "$IfThenElse" ->
                        isFormula(use.operand(1), scope, false) || isFormula(use.operand(2), scope, false);
                    default ->
                        FORMULAS.contains(use.name())
                                || (orInterval && use.name().endsWith(".DotDot"));
                };
    }

    /** The S of {@code UNION {S}}. TLC would have to list several such sets, to tell whether they differ. */
    private Optional<SemanticNode> onlyElement(Meaning.Primitive union, Scope scope) {
        return union.operand(0) instanceof OpApplNode sets
                        && compiler.resolver.meaning(sets, scope, false) instanceof Meaning.Primitive listed
                        && listed.name().equals("$SetEnumerate")
                        && listed.operands().size() == 1
                ? Optional.of(listed.operand(0))
                : Optional.empty();
    }

    Members of(SemanticNode node, Scope scope) {
        if (!isFormula(node, scope)) {
            Expr set = compiler.value(node, scope);
            return (frame, run) -> set.eval(frame, run).asSet()::contains;
        }
        Meaning meaning = compiler.resolver.meaning(node, scope, true);
        if (meaning instanceof Meaning.Unfolded other) {
            Members body = of(other.node(), other.scope());
            int[] slots = Compiler.slots(other);
            return slots.length == 0 ? body : (frame, run) -> body.eval(Compiler.emptied(frame, slots), run);
        }
        return of((Meaning.Primitive) meaning, scope);
    }

    private Members of(Meaning.Primitive use, Scope scope) {
        return switch (use.name()) {
            case "Nat" -> (frame, run) -> value -> !Name.isModelValue(value) && value.asInt() >= 0;
            case "Int" -> (frame, run) -> value -> isOfKind(value, value instanceof Int);
            case "STRING" -> (frame, run) -> value -> isOfKind(value, Name.isString(value));
            case "UNION" -> of(onlyElement(use, scope).orElseThrow(), scope);
            case "SUBSET" -> subsets(of(use.operand(0), scope));
            case "Sequences.Seq" -> sequences(of(use.operand(0), scope));
            case "$SetOfFcns" -> functions(compiler.value(use.operand(0), scope), of(use.operand(1), scope));
            case "$SetOfRcds" -> records(use, scope);
            case "$CartesianProd" ->
                tuples(use.operands().stream().map(set -> of(set, scope)).toList());
            case "\\union" -> {
                // TLC asks a listed set first.
                int first = isFormula(use.operand(0), scope, false) && !isFormula(use.operand(1), scope, false) ? 1 : 0;
                yield combined(use.name(), of(use.operand(first), scope), of(use.operand(1 - first), scope));
            }
            case "\\intersect", "\\" -> combined(use.name(), of(use.operand(0), scope), of(use.operand(1), scope));
            case "$SubsetOf" -> {
                Binders binders = new Binders(use.node(), scope);
                Members domain = binders.members(compiler);
                Test body = compiler.test(use.operand(0), binders.inner);
                yield (frame, run) -> domain.eval(frame, run).and(value -> {
                    binders.bind(value, frame);
                    return body.test(frame, run);
                });
            }
            case "$IfThenElse" -> {
                Test condition = compiler.test(use.operand(0), scope);
                Members then = of(use.operand(1), scope);
                Members otherwise = of(use.operand(2), scope);
                yield (frame, run) -> (condition.test(frame, run) ? then : otherwise).eval(frame, run);
            }
            default -> interval(compiler.value(use.operand(0), scope), compiler.value(use.operand(1), scope));
        };
    }

    private static boolean isOfKind(Val value, boolean is) {
        if (!is && !Name.isModelValue(value)) {
            throw value.isNo("possible element of a set");
        }
        return is;
    }

    private static Members interval(Expr least, Expr most) {
        return (frame, run) -> {
            int low = least.eval(frame, run).asInt();
            int high = most.eval(frame, run).asInt();
            return value -> low <= high && !Name.isModelValue(value) && low <= value.asInt() && value.asInt() <= high;
        };
    }

    private static Members combined(String operator, Members left, Members right) {
        return switch (operator) {
            case "\\union" -> (frame, run) -> left.eval(frame, run).or(right.eval(frame, run));
            case "\\intersect" -> (frame, run) -> left.eval(frame, run).and(right.eval(frame, run));
            default ->
                (frame, run) -> left.eval(frame, run).and(right.eval(frame, run).negate());
        };
    }

    /** Of these sets alone, it is an error to ask about a model value. */
    private static Members subsets(Members elements) {
        return (frame, run) -> {
            Predicate<Val> set = elements.eval(frame, run);
            return value -> all(value.asSet().elements, set);
        };
    }

    private static Members sequences(Members elements) {
        return (frame, run) -> {
            Predicate<Val> set = elements.eval(frame, run);
            return value -> !Name.isModelValue(value) && all(value.asSequence(), set);
        };
    }

    private static Members functions(Expr domain, Members range) {
        return (frame, run) -> {
            FiniteSet keys = domain.eval(frame, run).asSet();
            Predicate<Val> values = range.eval(frame, run);
            return value -> !Name.isModelValue(value)
                    && Order.equal(keys, value.asFunction().keys)
                    && all(value.asFunction().values, values);
        };
    }

    private Members records(Meaning.Primitive use, Scope scope) {
        FiniteSet names = Functions.names(use);
        return product(
                Functions.fields(use, names).stream().map(set -> of(set, scope)).toList(),
                value -> isOfKind(value, value instanceof Fn record && (record.isRecord() || record.values.length == 0))
                        && Val.same(names, value.asFunction().keys));
    }

    static Members tuples(List<Members> factors) {
        return product(factors, value -> !Name.isModelValue(value) && value.asSequence().length == factors.size());
    }

    /** The functions that have the right keys, and at each a value from the set at its index. */
    private static Members product(List<Members> factors, Predicate<Val> hasKeys) {
        return (frame, run) -> {
            List<Predicate<Val>> sets = new ArrayList<>(factors.size());
            for (Members factor : factors) {
                sets.add(factor.eval(frame, run));
            }
            return value -> {
                boolean member = hasKeys.test(value);
                for (int i = 0; member && i < sets.size(); i++) {
                    member = sets.get(i).test(value.asFunction().values[i]);
                }
                return member;
            };
        };
    }

    static boolean all(Val[] values, Predicate<Val> set) {
        for (Val value : values) {
            if (!set.test(value)) {
                return false;
            }
        }
        return true;
    }
}
