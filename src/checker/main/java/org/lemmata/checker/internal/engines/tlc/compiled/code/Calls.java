package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;

/** Compiles calls, and each operator that is called: once for each instance that it is used in, and once more if it is primed. */
final class Calls {
    private final Compiler compiler;
    private final Map<List<Object>, Operator> ofModules = new HashMap<>();

    Calls(Compiler compiler) {
        this.compiler = compiler;
    }

    Expr of(Meaning.Call call, Scope scope) {
        List<Object> key = List.of(call.definition().getUid(), call.scope().instance(), scope.primed());
        Operator operator = ofModules.get(key);
        if (operator == null) {
            operator = compile(call.definition(), call.scope().usedAt(scope), null, made -> ofModules.put(key, made));
        }
        return operator.call(compiler.values(List.of(call.node().getArgs()), scope), 0);
    }

    Expr of(Meaning.LocalCall call, Scope scope) {
        Binding.Defined callee = call.callee();
        Scope home = callee.scope.get();
        Operator operator = callee.compiled.get(scope.primed());
        if (operator == null) {
            operator = compile(
                    (OpDefNode) callee.operator,
                    home.usedAt(scope),
                    home.layout(),
                    made -> callee.compiled.put(scope.primed(), made));
        }
        return operator.call(
                compiler.values(List.of(call.node().getArgs()), scope),
                scope.layout().hopsTo(home.layout()));
    }

    /** @param register is given the operator before its body is compiled, which may call it */
    private Operator compile(OpDefNode definition, Scope home, @Nullable Layout outer, Consumer<Operator> register) {
        Layout layout = new Layout(outer);
        Operator operator = new Operator(layout);
        register.accept(operator);
        Scope inner = home.in(layout);
        for (FormalParamNode parameter : definition.getParams()) {
            inner = inner.with(parameter, new Binding.Parameter(layout, layout.newSlot(), home.primed()));
        }
        Expr body = compiler.value(definition.getBody(), inner);
        operator.body = outer == null ? compiler.memos.remembered(body, inner.boundSlots()) : body;
        return operator;
    }

    /** {@code f[x \in S] == e}, as an operator of one argument, so that S may be infinite. */
    Binding.Recursion function(OpApplNode definition, Scope scope) {
        Layout layout = new Layout(scope.layout());
        Operator operator = new Operator(layout);
        int argument = layout.newSlot();
        Binding.Recursion self = new Binding.Recursion(operator, scope.layout(), scope.primed());
        FormalParamNode[] name = definition.getUnbdedQuantSymbols();
        Scope inner = name == null || name.length == 0
                ? scope.in(layout)
                : scope.in(layout).with(name[0], self);
        Binders binders = new Binders(definition, inner);
        Members domain = binders.members(compiler);
        Expr body = compiler.value(definition.getArgs()[0], binders.inner);
        operator.body = (frame, run) -> {
            Val key = Operator.argument(frame, argument, run);
            if (!domain.eval(frame, run).test(key)) {
                throw new Undefined("a function is applied to a key that it does not have");
            }
            binders.bind(key, frame);
            return body.eval(frame, run);
        };
        return self;
    }

    /** The same as a table. */
    Expr table(OpApplNode definition, Scope scope) {
        Binders binders = new Binders(definition, scope);
        Expr domain = binders.domain(compiler);
        int slot = scope.layout().newSlot();
        Expr entry = function(definition, scope).operator().call(new Expr[] {(frame, run) -> (Val) frame[slot]}, 0);
        return (frame, run) -> {
            FiniteSet keys = domain.eval(frame, run).asSet();
            Val[] values = new Val[keys.elements.length];
            for (int i = 0; i < values.length; i++) {
                frame[slot] = keys.elements[i];
                values[i] = entry.eval(frame, run);
            }
            return new Fn(keys, values);
        };
    }
}
