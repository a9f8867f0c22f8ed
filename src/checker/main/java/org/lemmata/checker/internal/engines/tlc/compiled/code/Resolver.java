package org.lemmata.checker.internal.engines.tlc.compiled.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Int;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Name;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.ITool;
import tlc2.tool.coverage.CostModel;
import tlc2.util.Context;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.MethodValue;
import tlc2.value.impl.OpLambdaValue;
import tlc2.value.impl.OpValue;
import tlc2.value.impl.UserValue;
import tlc2.value.impl.Value;

/** Looks names up. TLC has loaded the model, so it is asked what the configuration has made of each. */
final class Resolver {
    private static final Pattern JAVA_METHOD = Pattern.compile(" tlc2\\.module\\.(\\w+\\.\\w+)\\(");

    private final ITool tool;
    private final Set<String> configured;
    private final Map<List<Object>, Context> instances = new HashMap<>();
    private final Map<Integer, Meaning> constants = new HashMap<>();
    private final Shapes shapes = new Shapes(this);

    /** @param configured the names that the configuration gives a value or another definition */
    Resolver(ITool tool, Set<String> configured) {
        this.tool = tool;
        this.configured = configured;
    }

    Shapes shapes() {
        return shapes;
    }

    /** @param open whether to unfold every name that can be, so that the form of what it stands for is seen */
    Meaning meaning(SemanticNode node, Scope scope, boolean open) {
        if (node instanceof OpApplNode use) {
            return named(use.getOperator(), scope, use, scope, open);
        } else if (node instanceof NumeralNode number && number.useVal()) {
            return new Meaning.Known(Int.of(number.val()));
        } else if (node instanceof StringNode string) {
            return new Meaning.Known(Name.string(string.getRep().toString()));
        } else if (node instanceof LabelNode label) {
            return new Meaning.Unfolded(label.getBody(), scope, List.of());
        } else if (node instanceof LetInNode let) {
            return let(let, scope);
        } else if (node instanceof SubstInNode instance) {
            return new Meaning.Unfolded(instance.getBody(), scope.in(enter(instance, scope.instance())), List.of());
        }
        throw new Unsupported("this kind of expression", node);
    }

    /** @param home where the name is written, which is not where it is used if it was passed as an argument */
    private Meaning named(SymbolNode name, Scope home, OpApplNode use, Scope scope, boolean open) {
        Optional<Binding> local = home.find(name);
        if (local.isPresent()) {
            return local(local.get(), use, scope, open);
        }
        Object meant = tool.lookup(name, home.instance(), false);
        if (meant instanceof LazyValue substitute) {
            Scope outside = scope.withoutNames().in(substitute.con);
            return substitute.expr instanceof OpArgNode passed
                    ? named(passed.getOp(), outside, use, scope, open)
                    : new Meaning.Unfolded(substitute.expr, outside, List.of());
        } else if (meant instanceof OpLambdaValue passed) {
            return named(passed.opDef, scope.withoutNames().in(passed.con), use, scope, open);
        } else if (meant instanceof OpDefNode definition) {
            if (definition.getKind() == ASTConstants.BuiltInKind) {
                return new Meaning.Primitive(definition.getName().toString(), use);
            }
            // A LAMBDA sees the local names of its home.
            return definition.getName().toString().equals("LAMBDA")
                    ? local(new Binding.Defined(definition, () -> home), use, scope, true, true)
                    : call(definition, home.withoutNames(), use, scope, open);
        } else if (meant instanceof SymbolNode variable && variable.getKind() == ASTConstants.VariableDeclKind) {
            if (variable.getName().getVarLoc() >= 0 && isOfTheModel(variable)) {
                return new Meaning.Variable(variable.getName().getVarLoc());
            }
        } else if (meant instanceof MethodValue method) {
            Matcher java = JAVA_METHOD.matcher(method.toString());
            if (java.find()) {
                return new Meaning.Primitive(java.group(1).replaceFirst("^\\w+\\.(?=(Nat|Int)$)", ""), use);
            }
        } else if (meant instanceof Value value && !(value instanceof OpValue) && use.getArgs().length == 0) {
            return constant(name, value, home, use, scope, open);
        }
        throw new Unsupported("the name " + name.getName(), use);
    }

    /** The body of an operator of one parameter that is passed to a standard one, with that parameter bound. */
    Meaning.Unfolded applied(SymbolNode operator, Scope home, Binding argument, Scope use) {
        Binding local = home.find(operator).orElse(null);
        if (local instanceof Binding.Defined defined
                && defined.scope.get().find(defined.operator).orElse(null) != local) {
            return applied(defined.operator, defined.scope.get(), argument, use);
        }
        Object meant = local == null ? tool.lookup(operator, home.instance(), false) : operator;
        if (!(meant instanceof OpDefNode definition) || definition.getBody() == null) {
            throw new Unsupported("this operator as an argument", operator);
        }
        Scope names = local instanceof Binding.Defined defined ? defined.scope.get() : home;
        return new Meaning.Unfolded(
                definition.getBody(), names.usedAt(use).with(definition.getParams()[0], argument), List.of());
    }

    private boolean isOfTheModel(SymbolNode variable) {
        return Stream.of(tool.getRootModule().getVariableDecls()).anyMatch(own -> own.getUid() == variable.getUid());
    }

    /** TLC has evaluated the constant definitions. One that it has kept as a formula is compiled from its text. */
    private Meaning constant(SymbolNode name, Value value, Scope home, OpApplNode use, Scope scope, boolean open) {
        if (value instanceof UserValue && value.toString().matches("Nat|Int|STRING")) {
            return new Meaning.Primitive(value.toString(), use);
        }
        if (TlcValues.isLazy(value)
                && name instanceof OpDefNode definition
                && definition.getBody() != null
                && !configured.contains(name.getName().toString().replaceFirst(".*!", ""))) {
            return call(definition, home.withoutNames(), use, scope, open);
        }
        try {
            return home.instance().lookup(name) != null
                    ? new Meaning.Known(TlcValues.of(value))
                    : constants.computeIfAbsent(name.getUid(), unused -> new Meaning.Known(TlcValues.of(value)));
        } catch (RuntimeException e) {
            throw new Unsupported("the value of " + name.getName(), use);
        }
    }

    private Meaning local(Binding binding, OpApplNode use, Scope scope, boolean open) {
        return local(binding, use, scope, open, false);
    }

    private Meaning local(Binding binding, OpApplNode use, Scope scope, boolean open, boolean isBody) {
        if (binding instanceof Binding.Named named && (open || !isKept(named, scope))) {
            return new Meaning.Unfolded(named.node, named.scope.usedAt(scope), List.of());
        }
        if (!(binding instanceof Binding.Defined defined)) {
            return new Meaning.Local(binding);
        }
        Scope home = defined.scope.get();
        Binding own = home.find(defined.operator).orElse(null);
        if (!isBody && own != binding) {
            return named(defined.operator, home, use, scope, open);
        }
        OpDefNode definition = (OpDefNode) defined.operator;
        return isInlined(definition, home, use, open)
                ? inline(definition, home, use, scope)
                : new Meaning.LocalCall(defined, use);
    }

    /** A value that depends on the next state is not kept, since that changes as an action tries each way. */
    private boolean isKept(Binding.Named named, Scope use) {
        return named.scope.primed() == use.primed()
                && !Shapes.isAtom(named.node)
                && !shapes.hasPrime(named.node, named.scope);
    }

    private Meaning call(OpDefNode definition, Scope home, OpApplNode use, Scope scope, boolean open) {
        return isInlined(definition, home, use, open || Shapes.isSmall(definition.getBody()))
                ? inline(definition, home, use, scope)
                : new Meaning.Call(definition, home, use);
    }

    /** An argument that is an operator, or that may get primed, cannot be passed as a value. */
    private boolean isInlined(OpDefNode definition, Scope home, OpApplNode use, boolean wanted) {
        boolean takesOperators = Stream.of(use.getArgs()).anyMatch(OpArgNode.class::isInstance);
        if (shapes.isRecursive(definition, home)) {
            if (takesOperators) {
                throw new Unsupported("a recursive operator that takes an operator", use);
            }
            return false;
        }
        return wanted || takesOperators || (use.getArgs().length > 0 && shapes.hasPrime(definition.getBody(), home));
    }

    private static Meaning inline(OpDefNode definition, Scope home, OpApplNode use, Scope scope) {
        Scope inner = home.usedAt(scope);
        List<Binding.Named> fresh = new ArrayList<>();
        ExprOrOpArgNode[] arguments = use.getArgs();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof OpArgNode passed) {
                inner = inner.with(definition.getParams()[i], new Binding.Defined(passed.getOp(), () -> scope));
            } else {
                fresh.add(new Binding.Named(arguments[i], scope));
                inner = inner.with(definition.getParams()[i], fresh.get(fresh.size() - 1));
            }
        }
        return new Meaning.Unfolded(definition.getBody(), inner, fresh);
    }

    private static Meaning let(LetInNode let, Scope scope) {
        AtomicReference<Scope> whole = new AtomicReference<>(scope);
        Scope inner = scope;
        for (OpDefNode definition : let.getLets()) {
            if (definition.getArity() > 0 || definition.getInRecursive()) {
                inner = inner.with(definition, new Binding.Defined(definition, () -> requireNonNull(whole.get())));
            }
        }
        List<Binding.Named> fresh = new ArrayList<>();
        for (OpDefNode definition : let.getLets()) {
            if (definition.getArity() == 0 && !definition.getInRecursive()) {
                if (definition.getBody() == null) {
                    throw new Unsupported("an INSTANCE in a LET", let);
                }
                fresh.add(new Binding.Named(definition.getBody(), inner));
                inner = inner.with(definition, fresh.get(fresh.size() - 1));
            }
        }
        whole.set(inner);
        return new Meaning.Unfolded(let.getBody(), inner, fresh);
    }

    /** All uses of one instance share their substitutions, and so the operators that are compiled within it. */
    private Context enter(SubstInNode instance, Context outer) {
        Subst[] substitutions = instance.getSubsts();
        if (substitutions.length == 0) {
            return outer;
        }
        return instances.computeIfAbsent(List.of(substitutions[0], outer), unused -> {
            Context inner = outer;
            for (Subst substitution : substitutions) {
                inner = inner.cons(
                        substitution.getOp(),
                        new LazyValue(substitution.getExpr(), outer, false, CostModel.DO_NOT_RECORD));
            }
            return inner;
        });
    }

    /** What a name of a module is made of, for questions about the text: a body, a substitute, or nothing. */
    Optional<Meaning.Unfolded> text(SymbolNode name, Scope home) {
        Object meant = tool.lookup(name, home.instance(), false);
        if (meant instanceof LazyValue substitute) {
            return Optional.of(
                    new Meaning.Unfolded(substitute.expr, home.withoutNames().in(substitute.con), List.of()));
        }
        if (meant instanceof OpLambdaValue passed) {
            return text(passed.opDef, home.withoutNames().in(passed.con));
        }
        return meant instanceof OpDefNode definition && definition.getBody() != null
                ? Optional.of(new Meaning.Unfolded(definition.getBody(), home, List.of()))
                : Optional.empty();
    }
}
