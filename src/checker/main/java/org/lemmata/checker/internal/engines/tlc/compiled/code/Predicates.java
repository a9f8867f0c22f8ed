package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.Set;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Name;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Order;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.SemanticNode;

/**
 * Compiles a formula for its truth.
 *
 * @param isGuard whether it is a conjunct of an action. There TLC tries every disjunct, and so meets an error in any
 */
record Predicates(Compiler compiler, boolean isGuard) {
    static final Set<String> OPERATORS = Set.of(
            "$ConjList",
            "\\land",
            "$DisjList",
            "\\lor",
            "\\lnot",
            "=>",
            "\\equiv",
            "$BoundedForall",
            "$BoundedExists",
            "=",
            "/=",
            "\\in",
            "\\notin",
            "\\subseteq",
            "UNCHANGED",
            "$SquareAct",
            "$AngleAct",
            "ENABLED",
            "Naturals.LT",
            "Naturals.LE",
            "Naturals.GT",
            "Naturals.GEQ",
            "Integers.LT",
            "Integers.LE",
            "Integers.GT",
            "Integers.GEQ");

    Test of(SemanticNode node, Scope scope) {
        if (!(node instanceof AtNode)) {
            Meaning meaning = compiler.resolver.meaning(node, scope, isGuard);
            if (meaning instanceof Meaning.Unfolded other) {
                return Compiler.entering(other, of(other.node(), other.scope()));
            }
            if (meaning instanceof Meaning.Primitive use
                    && (OPERATORS.contains(use.name()) || use.name().matches("\\$IfThenElse|\\$Case"))) {
                return of(use, scope);
            }
        }
        Expr value = compiler.value(node, scope);
        return (frame, run) -> Expr.get(value, frame, run).asBoolean();
    }

    Test of(Meaning.Primitive use, Scope scope) {
        return switch (use.name().replaceFirst("^(Naturals|Integers)\\.", "")) {
            case "$ConjList", "\\land" -> all(parts(use, scope));
            case "$DisjList", "\\lor" -> any(parts(use, scope));
            case "\\lnot" -> not(compiler.test(use.operand(0), scope));
            case "=>" -> {
                Test premise = compiler.test(use.operand(0), scope);
                Test conclusion = of(use.operand(1), scope);
                yield (frame, run) -> !premise.test(frame, run) || conclusion.test(frame, run);
            }
            case "\\equiv" -> {
                Test left = compiler.test(use.operand(0), scope);
                Test right = compiler.test(use.operand(1), scope);
                yield (frame, run) -> left.test(frame, run) == right.test(frame, run);
            }
            case "$IfThenElse" ->
                choice(compiler.test(use.operand(0), scope), of(use.operand(1), scope), of(use.operand(2), scope));
            case "$Case" -> {
                Cases<Test> cases = new Cases<>(compiler, use, scope, arm -> of(arm, scope));
                yield (frame, run) -> cases.choose(frame, run).test(frame, run);
            }
            case "$BoundedForall" -> {
                Binders binders = new Binders(use.node(), scope);
                Expr domain = binders.domain(compiler);
                yield not(binders.finding(false, domain, body(use, domain, binders.inner)));
            }
            case "$BoundedExists" -> exists(use, scope);
            case "=" -> equal(compiler.value(use.operand(0), scope), compiler.value(use.operand(1), scope));
            case "/=" -> not(equal(compiler.value(use.operand(0), scope), compiler.value(use.operand(1), scope)));
            case "\\in" -> member(use, scope);
            case "\\notin" -> not(member(use, scope));
            case "\\subseteq" -> subset(use, scope);
            case "LT" -> below(use, 0, 1, scope);
            case "GT" -> below(use, 1, 0, scope);
            case "LE" -> not(below(use, 1, 0, scope));
            case "GEQ" -> not(below(use, 0, 1, scope));
            case "UNCHANGED" -> unchanged(use.operand(0), scope);
            case "$SquareAct" -> any(new Test[] {of(use.operand(0), scope), unchanged(use.operand(1), scope)});
            case "$AngleAct" -> all(new Test[] {of(use.operand(0), scope), not(unchanged(use.operand(1), scope))});
            case "ENABLED" -> enabled(use.operand(0), scope, (frame, run) -> true);
            default -> throw new Unsupported(use.name(), use.node());
        };
    }

    private Test[] parts(Meaning.Primitive use, Scope scope) {
        return use.operands().stream().map(part -> of(part, scope)).toArray(Test[]::new);
    }

    static Test not(Test test) {
        return (frame, run) -> !test.test(frame, run);
    }

    static Test choice(Test condition, Test then, Test otherwise) {
        return (frame, run) -> (condition.test(frame, run) ? then : otherwise).test(frame, run);
    }

    private static Test all(Test[] parts) {
        return (frame, run) -> {
            for (Test part : parts) {
                if (!part.test(frame, run)) {
                    return false;
                }
            }
            return true;
        };
    }

    Test any(Test[] parts) {
        boolean stops = !isGuard;
        return (frame, run) -> {
            boolean found = false;
            for (int i = 0; i < parts.length && !(found && stops); i++) {
                found |= parts[i].test(frame, run);
            }
            return found;
        };
    }

    private Test exists(Meaning.Primitive use, Scope scope) {
        Binders binders = new Binders(use.node(), scope);
        Expr domain = binders.domain(compiler);
        Test body = body(use, domain, binders.inner);
        if (!isGuard) {
            return binders.finding(true, domain, body);
        }
        return (frame, run) -> {
            boolean found = false;
            for (Val element : Expr.get(domain, frame, run).asSet().elements) {
                binders.bind(element, frame);
                found |= body.test(frame, run);
            }
            return found;
        };
    }

    private Test body(Meaning.Primitive quantifier, Expr domain, Scope inner) {
        Test body = of(quantifier.operand(0), inner);
        return Binders.isWorthRemembering(domain, quantifier.operand(0), inner)
                ? compiler.memos.rememberedTest(body, inner.boundSlots())
                : body;
    }

    /** A model value can be compared with anything, and a label is mostly compared with another. */
    private static Test equal(Expr left, Expr right) {
        if (right instanceof Expr.Constant constant && constant.value() instanceof Name name) {
            return name.isModelValue
                    ? (frame, run) -> Expr.get(left, frame, run) == name
                    : (frame, run) -> {
                        Val value = Expr.get(left, frame, run);
                        return value instanceof Name ? value == name : Order.equal(value, name);
                    };
        }
        return (frame, run) -> Order.equal(Expr.get(left, frame, run), Expr.get(right, frame, run));
    }

    private Test below(Meaning.Primitive use, int lesser, int greater, Scope scope) {
        Expr left = compiler.value(use.operand(lesser), scope);
        Expr right = compiler.value(use.operand(greater), scope);
        return (frame, run) ->
                Expr.get(left, frame, run).asInt() < Expr.get(right, frame, run).asInt();
    }

    private Test member(Meaning.Primitive use, Scope scope) {
        Expr element = compiler.value(use.operand(0), scope);
        if (!new Membership(compiler).isFormula(use.operand(1), scope)) {
            Expr listed = compiler.value(use.operand(1), scope);
            return (frame, run) -> Expr.get(listed, frame, run).asSet().contains(Expr.get(element, frame, run));
        }
        Members set = compiler.members(use.operand(1), scope);
        return (frame, run) -> set.eval(frame, run).test(Expr.get(element, frame, run));
    }

    private Test subset(Meaning.Primitive use, Scope scope) {
        Expr some = compiler.value(use.operand(0), scope);
        Members set = compiler.members(use.operand(1), scope);
        return (frame, run) -> Membership.all(some.eval(frame, run).asSet().elements, set.eval(frame, run));
    }

    Test unchanged(SemanticNode node, Scope scope) {
        return equal(compiler.value(node, scope), compiler.value(node, scope.prime()));
    }

    /**
     * Whether an action has a step of which {@code wanted} is true. Within an instance, that would be a step of the instance's
     * own variables, which are then others than the model's.
     */
    Test enabled(SemanticNode node, Scope scope, Test wanted) {
        if (scope.primed()
                || scope.instance().lookupName(name -> name != null && name.getKind() == ASTConstants.VariableDeclKind)
                        != null) {
            throw new Unsupported("ENABLED under a prime or within an INSTANCE", node);
        }
        Test action = new Actions(compiler, true).of(node, scope, wanted);
        return (frame, run) -> run.attempt(action, frame);
    }
}
