package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.Arrays;
import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Bool;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Sets;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** Compiles the value of an operator of the language. Whatever is not listed here, or in the classes that it names, is refused. */
record Primitives(Compiler compiler, Meaning.Primitive use, Scope scope) {

    Expr value() {
        if (Predicates.OPERATORS.contains(use.name())) {
            Test test = new Predicates(compiler, false).of(use, scope);
            return (frame, run) -> Bool.of(test.test(frame, run));
        }
        Functions functions = new Functions(compiler, use, scope);
        return switch (use.name()) {
            case "'" -> compiler.value(use.operand(0), scope.prime());
            case "$Nop" -> operand(0);
            case "$IfThenElse" -> {
                Test condition = compiler.test(use.operand(0), scope);
                Expr then = operand(1);
                Expr otherwise = operand(2);
                yield (frame, run) -> (condition.test(frame, run) ? then : otherwise).eval(frame, run);
            }
            case "$Case" -> {
                Cases<Expr> cases = new Cases<>(compiler, use, scope, arm -> compiler.value(arm, scope));
                yield (frame, run) -> cases.choose(frame, run).eval(frame, run);
            }
            case "$BoundedChoose" -> choose();
            case "$SetEnumerate" -> Compiler.strict(FiniteSet::of, operands());
            case "$SetOfAll" -> setOfAll();
            case "$SubsetOf" -> subset();
            case "\\union" ->
                Compiler.binary((one, other) -> Sets.union(one.asSet(), other.asSet()), operand(0), operand(1));
            case "\\intersect" -> those(true);
            case "\\" -> those(false);
            case "UNION" -> Compiler.unary(sets -> Sets.unionOf(sets.asSet()), operand(0));
            case "SUBSET" -> Compiler.unary(set -> Sets.subsets(set.asSet()), operand(0));
            case "$CartesianProd" -> Compiler.strict(Sets::product, operands());
            case "$SetOfFcns" -> Compiler.binary(Primitives::functions, operand(0), operand(1));
            case "$SetOfRcds" -> functions.ofFields(Sets::functions);
            case "$RcdConstructor" -> functions.ofFields(Fn::new);
            case "$Tuple" -> Compiler.strict(Fn::sequence, operands());
            case "DOMAIN" -> Compiler.unary(function -> function.asFunction().keys, operand(0));
            case "$FcnConstructor", "$NonRecursiveFcnSpec" -> functions.constructor();
            case "$RecursiveFcnSpec" -> compiler.calls.table(use.node(), scope);
            case "$FcnApply" -> functions.application();
            case "$RcdSelect" -> functions.field();
            case "$Except" -> functions.except();
            default -> new Standard(compiler, use, scope).value();
        };
    }

    private Expr operand(int index) {
        return compiler.value(use.operand(index), scope);
    }

    private Expr[] operands() {
        return compiler.values(use.operands(), scope);
    }

    private static Val functions(Val domain, Val range) {
        Val[] ranges = new Val[domain.asSet().elements.length];
        Arrays.fill(ranges, range);
        return Sets.functions(domain.asSet(), ranges);
    }

    private Expr choose() {
        Binders binders = new Binders(use.node(), scope);
        Expr domain = binders.domain(compiler);
        Test body = compiler.test(use.operand(0), binders.inner);
        return (frame, run) -> {
            for (Val element : domain.eval(frame, run).asSet().elements) {
                binders.bind(element, frame);
                if (body.test(frame, run)) {
                    return element;
                }
            }
            throw new Undefined("a CHOOSE has nothing to choose");
        };
    }

    private Expr setOfAll() {
        Binders binders = new Binders(use.node(), scope);
        Expr domain = binders.domain(compiler);
        Expr body = compiler.value(use.operand(0), binders.inner);
        return (frame, run) -> FiniteSet.of(binders.map(domain.eval(frame, run).asSet(), body, frame, run));
    }

    private Expr subset() {
        Binders binders = new Binders(use.node(), scope);
        Test body = compiler.test(use.operand(0), binders.inner);
        return filter(binders.domain(compiler), (frame, run) -> element -> {
            binders.bind(element, frame);
            return body.test(frame, run);
        });
    }

    /** The elements of one operand that are in the other, or that are not. */
    private Expr those(boolean members) {
        int listed = members && new Membership(compiler).isFormula(use.operand(0), scope, false) ? 1 : 0;
        Members other = compiler.members(use.operand(1 - listed), scope);
        return filter(
                operand(listed),
                members ? other : (frame, run) -> other.eval(frame, run).negate());
    }

    private static Expr filter(Expr set, Members wanted) {
        return (frame, run) -> {
            FiniteSet all = set.eval(frame, run).asSet();
            Predicate<Val> isWanted = wanted.eval(frame, run);
            Val[] kept = new Val[all.elements.length];
            int size = 0;
            for (Val element : all.elements) {
                if (isWanted.test(element)) {
                    kept[size++] = element;
                }
            }
            return size == kept.length ? all : FiniteSet.sorted(kept, size);
        };
    }
}
