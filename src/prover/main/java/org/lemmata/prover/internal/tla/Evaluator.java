package org.lemmata.prover.internal.tla;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.values.Axioms;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/** Evaluates names, calls and definitions. {@link Operators} has the operators that TLA+ and its standard modules give. */
public final class Evaluator {
    private static final int DEEPEST_RECURSION = 40;

    public final Values values;
    final Axioms axioms;

    /** Also the definitions that a configuration makes model values of. */
    private final Map<SymbolNode, Supplier<Value>> constants = new HashMap<>();

    private final Operators operators;
    private int recursion;

    public Evaluator(Values values, Axioms axioms) {
        this.values = values;
        this.axioms = axioms;
        operators = new Operators(this);
    }

    /** The value is worked out once, when it is first used. */
    public void define(SymbolNode constant, Supplier<Value> value) {
        constants.put(constant, () -> {
            constants.put(constant, () -> {
                throw new Refusal("the constant " + constant.getName() + ", whose value depends on itself");
            });
            Value made = value.get();
            constants.put(constant, () -> made);
            return made;
        });
    }

    public Value constant(SymbolNode symbol) {
        return requireNonNull(constants.get(symbol)).get();
    }

    public Term truth(Expression expression, State state) {
        Value value = value(expression, state);
        values.context.at(expression.place());
        return values.term(value, Kind.BOOLEAN);
    }

    public SetValue set(Expression expression, State state) {
        Value value = value(expression, state);
        values.context.at(expression.place());
        return values.set(value);
    }

    public Value value(Expression expression, State state) {
        try {
            return evaluate(expression, state);
        } catch (Refusal e) {
            throw e.place.isEmpty() ? expression.refusal(String.valueOf(e.getMessage())) : e;
        }
    }

    private Value evaluate(Expression expression, State state) {
        SemanticNode node = expression.node;
        if (node instanceof NumeralNode number && number.useVal()) {
            return values.integer(number.val());
        } else if (node instanceof StringNode string) {
            return values.string(string.getRep().toString());
        } else if (node instanceof AtNode) {
            Scope.Old old = (Scope.Old) expression.scope.find(Scope.OLD_VALUE).orElseThrow();
            if (!old.state().equals(state)) {
                throw new Refusal("a primed @");
            }
            return old.value();
        } else if (!expression.operator().isEmpty()) {
            return operators.apply(expression, state);
        } else if (!(node instanceof OpApplNode call)) {
            return value(unfold(expression).orElseThrow(() -> new Refusal("this kind of expression")), state);
        } else {
            return named(expression, call.getOperator(), state);
        }
    }

    private Value named(Expression expression, SymbolNode symbol, State state) {
        Scope.Binding binding = expression.scope.find(symbol).orElse(null);
        String name = symbol.getName().toString();
        if (binding instanceof Scope.Known known) {
            return known.value();
        } else if (binding instanceof Scope.Lazy lazy) {
            return force(lazy, state);
        } else if (binding == null && symbol.getKind() == ASTConstants.VariableDeclKind) {
            return variable(name, state);
        } else if (binding == null && constants.containsKey(symbol)) {
            return constant(symbol);
        }
        Expression body = unfold(expression)
                .orElseThrow(() -> new Refusal("the constant " + name + ", to which the configuration gives no value"));
        boolean recursive = symbol instanceof OpDefNode definition && definition.getInRecursive();
        if (recursive && recursion >= DEEPEST_RECURSION) {
            throw new Refusal("a recursion of " + name + " that does not plainly end");
        }
        recursion += recursive ? 1 : 0;
        try {
            return value(body, state);
        } finally {
            recursion -= recursive ? 1 : 0;
        }
    }

    boolean isInRecursion() {
        return recursion > 0;
    }

    private static Value variable(String name, State state) {
        Supplier<Value> value = state.now.get(name);
        if (value == null) {
            throw new Refusal("a use of " + name + " before it has been given a value");
        } else if (State.isLeftOut(value)) {
            throw new Refusal("a use of " + name + ", of which the invariant does not say what set it is in");
        }
        return value.get();
    }

    private Value force(Scope.Lazy lazy, State state) {
        Context.Checked<Value> result = lazy.values.get(state);
        if (result == null) {
            result = values.context.apart(lazy.known, () -> value(new Expression(lazy.expression, lazy.scope), state));
            lazy.values.put(state, result);
        }
        result.needs().forEach(values.context::add);
        return result.value();
    }

    /** What a call, a parameter, a {@code LET} or an instance stands for. Nothing, for any other expression. */
    public Optional<Expression> unfold(Expression expression) {
        Scope scope = expression.scope;
        if (expression.node instanceof LetInNode let) {
            for (OpDefNode local : let.getLets()) {
                scope = scope.with(
                        local,
                        local.getArity() == 0 && !local.getInRecursive()
                                ? lazy(local.getBody(), scope)
                                : new Scope.Operator(local, scope));
            }
            return Optional.of(new Expression(let.getBody(), scope));
        } else if (expression.node instanceof SubstInNode instance) {
            for (Subst substitution : instance.getSubsts()) {
                scope = scope.with(substitution.getOp(), bind(substitution.getExpr(), expression.scope));
            }
            return Optional.of(new Expression(instance.getBody(), scope));
        } else if (!(expression.node instanceof OpApplNode call)
                || !expression.operator().isEmpty()) {
            return Optional.empty();
        } else if (scope.find(call.getOperator()).orElse(null) instanceof Scope.Lazy lazy) {
            return Optional.of(new Expression(lazy.expression, lazy.scope));
        } else {
            return operator(call.getOperator(), scope).map(called -> enter(called, call.getArgs(), expression.scope));
        }
    }

    private Optional<Scope.Operator> operator(SymbolNode symbol, Scope scope) {
        Optional<Scope.Binding> binding = scope.find(symbol);
        if (binding.isPresent()) {
            return binding.filter(Scope.Operator.class::isInstance).map(Scope.Operator.class::cast);
        } else if (!(symbol instanceof OpDefNode definition) || constants.containsKey(symbol)) {
            return Optional.empty();
        } else if (Expression.isStandard(definition)) {
            throw new Refusal("the operator " + symbol.getName() + " as an argument");
        } else {
            boolean isLambda = symbol.getName().toString().equals("LAMBDA");
            return Optional.of(new Scope.Operator(definition, isLambda ? scope : scope.substitutions()));
        }
    }

    private Expression enter(Scope.Operator called, ExprOrOpArgNode[] arguments, Scope caller) {
        OpDefNode definition = called.definition();
        Scope scope = definition.getInRecursive() ? called.scope().with(definition, called) : called.scope();
        for (int i = 0; i < arguments.length; i++) {
            scope = scope.with(definition.getParams()[i], bind(arguments[i], caller));
        }
        return new Expression(definition.getBody(), scope);
    }

    private Scope.Binding bind(ExprOrOpArgNode argument, Scope scope) {
        return argument instanceof OpArgNode passed
                ? operator(passed.getOp(), scope)
                        .orElseThrow(() -> new Refusal("the constant operator " + passed.getName()))
                : lazy(argument, scope);
    }

    private Scope.Lazy lazy(SemanticNode expression, Scope scope) {
        return new Scope.Lazy(expression, scope, values.context.known());
    }

    /** Unfolds as far as that goes. */
    public Expression unfolded(Expression expression) {
        Expression inner = expression;
        for (int depth = 0; depth < 1_000; depth++) {
            Optional<Expression> next = unfold(inner);
            if (next.isEmpty()) {
                return inner;
            }
            inner = next.get();
        }
        throw expression.refusal("a definition that stands for itself");
    }

    /** The variable or the constant that an expression is, if it is just that. */
    public Optional<String> declared(Expression expression) {
        return unfolded(expression).node instanceof OpApplNode call
                        && call.getOperator() instanceof OpDeclNode declaration
                ? Optional.of(declaration.getName().toString())
                : Optional.empty();
    }

    Optional<String> variable(Expression expression) {
        return declared(expression)
                .filter(any ->
                        ((OpApplNode) unfolded(expression).node).getOperator().getKind()
                                == ASTConstants.VariableDeclKind);
    }

    public List<Expression> conjuncts(Expression expression) {
        Expression inner = unfolded(expression);
        return inner.is("$ConjList", "\\land")
                ? inner.arguments().stream()
                        .flatMap(part -> conjuncts(part).stream())
                        .toList()
                : List.of(expression);
    }
}
