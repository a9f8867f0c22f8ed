package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.SemanticNode;

/**
 * Compiles an expression, by what is wanted of it: its value, its truth, or what its members are. This class has names,
 * and leaves each kind of operator to another.
 */
final class Compiler {
    /** In the slot of a value that has not been needed yet. */
    private static final Object UNKNOWN = new Object();

    final Resolver resolver;
    final Calls calls = new Calls(this);
    final Memos memos = new Memos();

    /** Whether the code is for a simulation, which alone may choose at random. */
    final boolean isSampling;

    Compiler(Resolver resolver, boolean isSampling) {
        this.isSampling = isSampling;
        this.resolver = resolver;
    }

    Test test(SemanticNode node, Scope scope) {
        return new Predicates(this, false).of(node, scope);
    }

    Members members(SemanticNode node, Scope scope) {
        return new Membership(this).of(node, scope);
    }

    Expr[] values(List<? extends SemanticNode> nodes, Scope scope) {
        return nodes.stream().map(node -> value(node, scope)).toArray(Expr[]::new);
    }

    Expr value(SemanticNode node, Scope scope) {
        if (node instanceof AtNode) {
            return local(scope.find(Functions.AT).orElseThrow(), node, scope);
        }
        Meaning meaning = resolver.meaning(node, scope, false);
        if (meaning instanceof Meaning.Known known) {
            return new Expr.Constant(known.value());
        } else if (meaning instanceof Meaning.Variable variable) {
            return new Expr.Variable(variable.index(), scope.primed());
        } else if (meaning instanceof Meaning.Local local) {
            return local(local.binding(), node, scope);
        } else if (meaning instanceof Meaning.Unfolded other) {
            return valueEntering(other, value(other.node(), other.scope()));
        } else if (meaning instanceof Meaning.Call call) {
            return calls.of(call, scope);
        } else if (meaning instanceof Meaning.LocalCall call) {
            return calls.of(call, scope);
        }
        return new Primitives(this, (Meaning.Primitive) meaning, scope).value();
    }

    private Expr local(Binding binding, SemanticNode use, Scope scope) {
        if (binding instanceof Binding.Bound bound) {
            int slot = bound.slot();
            int hops = scope.layout().hopsTo(bound.layout());
            return slot(slot, hops, (frame, run) -> (Val) Layout.up(frame, hops)[slot]);
        } else if (binding instanceof Binding.Parameter parameter && parameter.primed() == scope.primed()) {
            int slot = parameter.slot();
            int hops = scope.layout().hopsTo(parameter.layout());
            return slot(slot, hops, (frame, run) -> Operator.argument(Layout.up(frame, hops), slot, run));
        } else if (binding instanceof Binding.Named named) {
            return kept(named, scope);
        }
        throw new Unsupported(
                binding instanceof Binding.Parameter
                        ? "a primed parameter of a recursive operator"
                        : "a recursive function as a whole",
                use);
    }

    private Expr kept(Binding.Named named, Scope scope) {
        Expr code = named.code != null ? named.code : value(named.node, named.scope);
        named.code = code;
        if (code instanceof Expr.Constant || code instanceof Expr.Variable) {
            return code;
        }
        if (named.slot == 0) {
            named.slot = named.scope.layout().newSlot();
        }
        int slot = named.slot;
        int hops = scope.layout().hopsTo(named.scope.layout());
        return slot(slot, hops, (frame, run) -> {
            Object[] own = Layout.up(frame, hops);
            if (own[slot] instanceof Val known) {
                return known;
            }
            Val value = code.eval(own, run);
            own[slot] = value;
            return value;
        });
    }

    private static Expr slot(int slot, int hops, Expr general) {
        return hops == 0 ? new Expr.Slot(slot, general) : general;
    }

    /** The slots to empty on the way in. They are known only once the body has been compiled. */
    static int[] slots(Meaning.Unfolded unfolded) {
        return unfolded.fresh().stream()
                .mapToInt(named -> named.slot)
                .filter(slot -> slot > 0)
                .toArray();
    }

    static Object[] emptied(Object[] frame, int[] slots) {
        for (int slot : slots) {
            frame[slot] = UNKNOWN;
        }
        return frame;
    }

    static Expr valueEntering(Meaning.Unfolded unfolded, Expr body) {
        int[] slots = slots(unfolded);
        return slots.length == 0 || body instanceof Expr.Constant
                ? body
                : (frame, run) -> Expr.get(body, emptied(frame, slots), run);
    }

    static Test entering(Meaning.Unfolded unfolded, Test body) {
        int[] slots = slots(unfolded);
        return slots.length == 0 ? body : (frame, run) -> body.test(emptied(frame, slots), run);
    }

    /** An operator that needs the values of all its operands. If they are constant, so is it. */
    static Expr strict(Function<Val[], Val> operator, Expr... operands) {
        return folded((frame, run) -> operator.apply(Expr.evalAll(operands, frame, run)), operands);
    }

    static Expr unary(UnaryOperator<Val> operator, Expr operand) {
        return folded((frame, run) -> operator.apply(Expr.get(operand, frame, run)), operand);
    }

    static Expr binary(BinaryOperator<Val> operator, Expr left, Expr right) {
        return folded(
                (frame, run) -> operator.apply(Expr.get(left, frame, run), Expr.get(right, frame, run)), left, right);
    }

    /** An error is left for when it is evaluated, if ever. */
    static Expr folded(Expr whole, Expr... operands) {
        try {
            return Stream.of(operands).allMatch(Expr.Constant.class::isInstance)
                    ? new Expr.Constant(whole.eval(new Object[0], new Evaluation()))
                    : whole;
        } catch (Undefined e) {
            return whole;
        }
    }
}
