package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Name;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.ToolGlobals;

/** Compiles what makes, applies and changes functions and records. */
record Functions(Compiler compiler, Meaning.Primitive use, Scope scope) {
    /** The {@code @} of an {@code EXCEPT}. */
    static final SymbolNode AT = ToolGlobals.EXCEPT_AT;

    Expr constructor() {
        Binders binders = new Binders(use.node(), scope);
        Expr domain = binders.domain(compiler);
        Expr entry = compiler.value(use.operand(0), binders.inner);
        Expr body = Binders.isWorthRemembering(domain, use.operand(0), binders.inner)
                ? compiler.memos.remembered(entry, binders.inner.boundSlots())
                : entry;
        return (frame, run) -> {
            FiniteSet keys = Expr.get(domain, frame, run).asSet();
            return new Fn(keys, binders.map(keys, body, frame, run));
        };
    }

    /** For {@code [a |-> x]} or {@code [a : S]}: what is made of the names, and of the operands in the names' order. */
    Expr ofFields(BiFunction<FiniteSet, Val[], Val> make) {
        FiniteSet names = names(use);
        Expr[] fields = fields(use, names).stream()
                .map(field -> compiler.value(field, scope))
                .toArray(Expr[]::new);
        return Compiler.strict(values -> make.apply(names, values), fields);
    }

    static FiniteSet names(Meaning.Primitive record) {
        FiniteSet names =
                FiniteSet.of(record.operands().stream().map(Functions::name).toList());
        if (names.elements.length != record.operands().size()) {
            throw new Unsupported("a record with one field twice", record.node());
        }
        return FiniteSet.shared(names);
    }

    static List<SemanticNode> fields(Meaning.Primitive record, FiniteSet names) {
        return Stream.of(names.elements)
                .flatMap(name -> record.operands().stream().filter(pair -> name(pair) == name))
                .<SemanticNode>map(pair -> part(pair, 1))
                .toList();
    }

    private static Name name(ExprOrOpArgNode pair) {
        return Name.string(((StringNode) part(pair, 0)).getRep().toString());
    }

    private static ExprOrOpArgNode part(ExprOrOpArgNode pair, int index) {
        return ((OpApplNode) pair).getArgs()[index];
    }

    Expr application() {
        Expr key = compiler.value(use.operand(1), scope);
        Expr recursive = recursive(use.operand(0), scope, key);
        if (recursive != null) {
            return recursive;
        }
        Expr function = compiler.value(use.operand(0), scope);
        if (function instanceof Expr.Variable variable) {
            return entry(variable, key);
        }
        return Compiler.folded(
                (frame, run) -> Expr.get(function, frame, run).asFunction().apply(Expr.get(key, frame, run)),
                function,
                key);
    }

    private static Expr entry(Expr.Variable variable, Expr key) {
        int index = variable.index();
        boolean primed = variable.primed();
        return (frame, run) -> run.readEntry(index, primed, Expr.get(key, frame, run));
    }

    /** A recursive function is applied without being listed, which it may never be. */
    private @Nullable Expr recursive(SemanticNode function, Scope where, Expr key) {
        if (!(function instanceof OpApplNode name) || (name.getArgs().length > 0 && !isRecursion(name))) {
            return null;
        }
        Meaning meaning = compiler.resolver.meaning(function, where, true);
        if (meaning instanceof Meaning.Unfolded other) {
            return recursive(other.node(), other.scope(), key);
        }
        if (meaning instanceof Meaning.Primitive definition && isRecursion(definition.node())) {
            return compiler.calls.function(definition.node(), where).operator().call(new Expr[] {key}, 0);
        }
        return meaning instanceof Meaning.Local local
                        && local.binding() instanceof Binding.Recursion self
                        && self.primed() == scope.primed()
                ? self.operator().call(new Expr[] {key}, scope.layout().hopsTo(self.outer()))
                : null;
    }

    private static boolean isRecursion(OpApplNode node) {
        return node.getOperator().getName().toString().equals("$RecursiveFcnSpec");
    }

    Expr field() {
        Expr record = compiler.value(use.operand(0), scope);
        Name name = Name.string(((StringNode) use.operand(1)).getRep().toString());
        return record instanceof Expr.Variable variable
                ? entry(variable, new Expr.Constant(name))
                : Compiler.folded(new Field(record, name), record);
    }

    /** Most records that one place reads have the same fields, so it tries the index that it last found. */
    private static final class Field implements Expr {
        private final Expr record;
        private final Name name;

        /** Threads may race on this, since it is only a guess. */
        private int guess;

        Field(Expr record, Name name) {
            this.record = record;
            this.name = name;
        }

        @Override
        public Val eval(Object[] frame, Evaluation run) {
            Fn value = Expr.get(record, frame, run).asFunction();
            int index = guess;
            if (index >= value.values.length || value.keys.elements[index] != name) {
                index = value.indexOf(name);
                guess = index;
            }
            return value.values[index];
        }
    }

    Expr except() {
        return new Except(
                compiler.value(use.operand(0), scope),
                use.operands().stream().skip(1).map(this::change).toArray(Except.Change[]::new));
    }

    private Except.Change change(ExprOrOpArgNode pair) {
        int slot = scope.layout().newSlot();
        return new Except.Change(
                compiler.values(List.of(((OpApplNode) part(pair, 0)).getArgs()), scope),
                slot,
                compiler.value(part(pair, 1), scope.with(AT, new Binding.Bound(scope.layout(), slot))));
    }
}
