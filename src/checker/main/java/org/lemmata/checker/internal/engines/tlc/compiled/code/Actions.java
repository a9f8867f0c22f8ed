package org.lemmata.checker.internal.engines.tlc.compiled.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Order;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/**
 * Compiles an action to code that finds its steps, as TLC does: from left to right, {@code x' = e} gives a value to a
 * variable that has none, and a disjunction tries each way. Each part is compiled together with all that comes after it.
 *
 * @param isEnabled whether it stands under {@code ENABLED}, where one step is enough
 */
record Actions(Compiler compiler, boolean isEnabled) {

    /**
     * A next-state relation. It is split into its disjuncts, and into the steps of each process, since each of those reads
     * little. Their steps are remembered.
     *
     * @param rest ends each step
     */
    Test whole(SemanticNode node, Scope scope, Test rest) {
        Meaning meaning =
                compiler.resolver.shapes().hasPrime(node, scope) ? compiler.resolver.meaning(node, scope, true) : null;
        if (meaning instanceof Meaning.Unfolded other) {
            return Compiler.entering(other, whole(other.node(), other.scope(), rest));
        }
        if (meaning instanceof Meaning.Primitive use) {
            switch (use.name()) {
                case "$ConjList", "\\land" -> {
                    return whole(use.operand(0), scope, conjuncts(use, 1, scope, rest));
                }
                case "$DisjList", "\\lor" -> {
                    return either(use.operands().stream()
                            .map(way -> whole(way, scope, rest))
                            .toArray(Test[]::new));
                }
                case "$BoundedExists" -> {
                    Binders binders = new Binders(use.node(), scope);
                    return binders.finding(
                            true, binders.domain(compiler), remembered(use.operand(0), binders.inner, rest));
                }
                default -> {}
            }
        }
        return remembered(node, scope, rest);
    }

    private Test remembered(SemanticNode node, Scope scope, Test rest) {
        return compiler.memos.rememberedSteps(of(node, scope, rest), scope.boundSlots());
    }

    Test of(SemanticNode node, Scope scope, Test rest) {
        if (!compiler.resolver.shapes().hasPrime(node, scope)) {
            return guarded(new Predicates(compiler, !isEnabled).of(node, scope), rest);
        }
        Meaning meaning = compiler.resolver.meaning(node, scope, true);
        if (meaning instanceof Meaning.Unfolded other) {
            return Compiler.entering(other, of(other.node(), other.scope(), rest));
        }
        if (!(meaning instanceof Meaning.Primitive use)) {
            throw new Unsupported("a recursive action", node);
        }
        return switch (use.name()) {
            case "$ConjList", "\\land" -> conjuncts(use, 0, scope, rest);
            case "$DisjList", "\\lor" ->
                either(use.operands().stream().map(way -> of(way, scope, rest)).toArray(Test[]::new));
            case "$BoundedExists" -> {
                Binders binders = new Binders(use.node(), scope);
                yield binders.finding(true, binders.domain(compiler), of(use.operand(0), binders.inner, rest));
            }
            case "$BoundedForall" -> forAll(use, scope, rest);
            case "$IfThenElse" ->
                Predicates.choice(
                        compiler.test(use.operand(0), scope),
                        of(use.operand(1), scope, rest),
                        of(use.operand(2), scope, rest));
            case "=>" -> Predicates.choice(compiler.test(use.operand(0), scope), of(use.operand(1), scope, rest), rest);
            case "$Case" -> {
                Cases<Test> cases = new Cases<>(compiler, use, scope, arm -> of(arm, scope, rest));
                yield (frame, run) -> cases.choose(frame, run).test(frame, run);
            }
            case "$Nop" -> of(use.operand(0), scope, rest);
            case "=", "\\in" -> assignment(use, scope, rest);
            case "UNCHANGED" -> unchanged(use.operand(0), scope, rest);
            case "$SquareAct" -> either(of(use.operand(0), scope, rest), unchanged(use.operand(1), scope, rest));
            case "$AngleAct" -> of(use.operand(0), scope, guarded(Predicates.not(same(use.operand(1), scope)), rest));
            default -> guarded(compiler.test(node, scope), rest);
        };
    }

    private Test conjuncts(Meaning.Primitive use, int first, Scope scope, Test rest) {
        Test all = rest;
        for (int i = use.operands().size() - 1; i >= first; i--) {
            all = of(use.operand(i), scope, all);
        }
        return all;
    }

    private static Test guarded(Test guard, Test rest) {
        return (frame, run) -> guard.test(frame, run) && rest.test(frame, run);
    }

    private Test either(Test... ways) {
        return new Predicates(compiler, false).any(ways);
    }

    private Test same(SemanticNode node, Scope scope) {
        return new Predicates(compiler, false).unchanged(node, scope);
    }

    /** The body for each element comes before that for the next, which gets a copy of the frame to leave this one's whole. */
    private Test forAll(Meaning.Primitive use, Scope scope, Test rest) {
        Binders binders = new Binders(use.node(), scope);
        Expr domain = binders.domain(compiler);
        int left = scope.layout().newSlot();
        AtomicReference<Test> body = new AtomicReference<>(rest);
        Test onward = (frame, run) -> {
            List<?> elements = (List<?>) frame[left];
            if (elements.isEmpty()) {
                return rest.test(frame, run);
            }
            Object[] copy = frame.clone();
            copy[left] = elements.subList(1, elements.size());
            binders.bind((Val) elements.get(0), copy);
            return requireNonNull(body.get()).test(copy, run);
        };
        body.set(of(use.operand(0), binders.inner, onward));
        return (frame, run) -> {
            frame[left] = List.of(Expr.get(domain, frame, run).asSet().elements);
            return onward.test(frame, run);
        };
    }

    private Test assignment(Meaning.Primitive use, Scope scope, Test rest) {
        OptionalInt target = variable(use.operand(0), scope, true);
        if (target.isEmpty()) {
            return guarded(new Predicates(compiler, false).of(use, scope), rest);
        }
        int index = target.getAsInt();
        Expr right = compiler.value(use.operand(1), scope);
        if (use.name().equals("=")) {
            Expr old = new Expr.Variable(index, false);
            if (right instanceof Except except && old.equals(except.function)) {
                return (frame, run) -> assign(index, except.relativeTo(index, frame, run), true, rest, frame, run);
            }
            return old.equals(right)
                    ? keeping(index, rest)
                    : (frame, run) -> assign(index, Expr.get(right, frame, run), false, rest, frame, run);
        }
        return (frame, run) -> {
            if (run.next[index] != null) {
                return Expr.get(right, frame, run).asSet().contains(run.read(index, true)) && rest.test(frame, run);
            }
            for (Val element : Expr.get(right, frame, run).asSet().elements) {
                if (assign(index, element, false, rest, frame, run)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static Test keeping(int index, Test rest) {
        return (frame, run) -> assign(index, run.variable(index, false), true, rest, frame, run);
    }

    private static boolean assign(int index, Val value, boolean isRelative, Test rest, Object[] frame, Evaluation run) {
        if (run.next[index] != null) {
            if (isRelative) {
                run.note(index, false, null);
            }
            return Order.equal(run.read(index, true), value) && rest.test(frame, run);
        }
        run.next[index] = value;
        run.isRelative[index] = isRelative;
        boolean stop = rest.test(frame, run);
        run.next[index] = null;
        return stop;
    }

    private Test unchanged(SemanticNode node, Scope scope, Test rest) {
        OptionalInt variable = variable(node, scope, false);
        if (variable.isPresent()) {
            return keeping(variable.getAsInt(), rest);
        }
        if (node instanceof OpApplNode use) {
            Meaning meaning = compiler.resolver.meaning(node, scope, true);
            if (meaning instanceof Meaning.Unfolded other && use.getArgs().length == 0) {
                return unchanged(other.node(), other.scope(), rest);
            }
            if (meaning instanceof Meaning.Primitive tuple && tuple.name().equals("$Tuple")) {
                Test all = rest;
                for (int i = tuple.operands().size() - 1; i >= 0; i--) {
                    all = unchanged(tuple.operand(i), scope, all);
                }
                return all;
            }
        }
        return guarded(same(node, scope), rest);
    }

    /** The variable that an expression is, primed or not as asked. TLC looks only through names without arguments. */
    private OptionalInt variable(SemanticNode node, Scope scope, boolean primed) {
        if (!(node instanceof OpApplNode use)) {
            return OptionalInt.empty();
        }
        Meaning meaning = compiler.resolver.meaning(node, scope, true);
        if (meaning instanceof Meaning.Unfolded other && use.getArgs().length == 0) {
            return variable(other.node(), other.scope(), primed);
        }
        if (primed && meaning instanceof Meaning.Primitive prime && prime.name().equals("'")) {
            return variable(prime.operand(0), scope, false);
        }
        return !primed && meaning instanceof Meaning.Variable variable
                ? OptionalInt.of(variable.index())
                : OptionalInt.empty();
    }
}
