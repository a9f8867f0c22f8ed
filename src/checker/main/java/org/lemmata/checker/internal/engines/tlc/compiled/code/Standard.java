package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Bool;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Int;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Name;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.OpArgNode;
import tlc2.module.TLC;
import tlc2.value.RandomEnumerableValues;
import tlc2.value.impl.StringValue;

/** Compiles the operators of the standard modules, by the names of the methods that TLC has for them. */
record Standard(Compiler compiler, Meaning.Primitive use, Scope scope) {

    Expr value() {
        return switch (use.name().replaceFirst("^(Naturals|Integers)\\.", "Numbers.")) {
            case "Numbers.Plus" -> arithmetic((one, other) -> one + other);
            case "Numbers.Minus" -> arithmetic((one, other) -> one - other);
            case "Numbers.Times" -> arithmetic((one, other) -> one * other);
            case "Numbers.Divide" -> arithmetic((one, other) -> Math.floorDiv(one, positive(other)));
            case "Numbers.Mod" -> arithmetic((one, other) -> Math.floorMod(one, positive(other)));
            case "Numbers.Expt" -> arithmetic(Standard::power);
            case "Numbers.Neg" -> Compiler.unary(number -> Int.of(-(long) number.asInt()), operand(0));
            case "Numbers.DotDot" ->
                Compiler.binary(
                        (least, most) -> FiniteSet.interval(least.asInt(), most.asInt()), operand(0), operand(1));
            case "Sequences.Len" ->
                Compiler.unary(
                        value ->
                                Int.of(Name.isString(value) ? ((Name) value).text.length() : value.asSequence().length),
                        operand(0));
            case "Sequences.Head" -> Compiler.unary(sequence -> nonEmpty(sequence)[0], operand(0));
            case "Sequences.Tail" ->
                Compiler.unary(sequence -> part(sequence, 2, nonEmpty(sequence).length), operand(0));
            case "Sequences.Append" ->
                Compiler.binary((sequence, last) -> joined(sequence.asSequence(), last), operand(0), operand(1));
            case "Sequences.Concat" -> Compiler.binary(Standard::concatenation, operand(0), operand(1));
            case "Sequences.SubSeq" ->
                Compiler.strict(
                        all -> part(all[0], all[1].asInt(), all[2].asInt()), operand(0), operand(1), operand(2));
            case "Sequences.SelectSeq" -> selection();
            case "FiniteSets.Cardinality" -> Compiler.unary(set -> Int.of(set.asSet().elements.length), operand(0));
            case "FiniteSets.IsFiniteSet" -> Compiler.unary(set -> Bool.of(set.asSet() == set), operand(0));
            case "TLC.MakeFcn" ->
                Compiler.binary((key, value) -> new Fn(FiniteSet.of(key), new Val[] {value}), operand(0), operand(1));
            case "TLC.CombineFcn" ->
                Compiler.binary((one, other) -> one.asFunction().over(other.asFunction()), operand(0), operand(1));
            case "TLC.RandomElement" -> randomElement();
            case "TLC.TLCEval" -> operand(0);
            case "TLC.ToString" -> Compiler.unary(Standard::text, operand(0));
            case "TLC.Assert" -> Compiler.binary((truth, unusedMessage) -> asserted(truth), operand(0), operand(1));
            default -> throw new Unsupported(describe(use.name()), use.node());
        };
    }

    private static String describe(String name) {
        return name.matches("Nat|Int|STRING|Sequences\\.Seq")
                ? "an infinite set that would have to be listed"
                : name.replaceFirst("^\\$|^\\w+\\.", "");
    }

    private Expr operand(int index) {
        return compiler.value(use.operand(index), scope);
    }

    /** It draws from TLC's generator, as TLC would. */
    private Expr randomElement() {
        if (!compiler.isSampling) {
            throw new Unsupported("RandomElement", use.node());
        }
        Expr set = operand(0);
        return (frame, run) -> {
            Val[] elements = set.eval(frame, run).asSet().elements;
            run.noteRandom();
            if (elements.length == 0) {
                throw new Undefined("a RandomElement has nothing to choose");
            }
            return elements[(int) (RandomEnumerableValues.get().nextDouble() * elements.length)];
        };
    }

    private Expr selection() {
        Expr sequence = operand(0);
        int slot = scope.layout().newSlot();
        Meaning.Unfolded body = compiler.resolver.applied(
                ((OpArgNode) use.operand(1)).getOp(), scope, new Binding.Bound(scope.layout(), slot), scope);
        Test wanted = compiler.test(body.node(), body.scope());
        return (frame, run) -> {
            List<Val> kept = new ArrayList<>();
            for (Val element : sequence.eval(frame, run).asSequence()) {
                frame[slot] = element;
                if (wanted.test(frame, run)) {
                    kept.add(element);
                }
            }
            return Fn.sequence(kept.toArray(Val[]::new));
        };
    }

    private Expr arithmetic(LongBinaryOperator operator) {
        Expr left = operand(0);
        Expr right = operand(1);
        return Compiler.folded(
                (frame, run) -> Int.of(operator.applyAsLong(
                        Expr.get(left, frame, run).asInt(),
                        Expr.get(right, frame, run).asInt())),
                left,
                right);
    }

    private static long positive(long divisor) {
        if (divisor <= 0) {
            throw new Undefined("a divisor is not positive");
        }
        return divisor;
    }

    private static long power(long base, long exponent) {
        if (exponent < 0 || exponent > 64 || (base == 0 && exponent == 0)) {
            throw new Undefined("a power has no value, or a large exponent");
        }
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power = Int.of(power * base).asInt();
        }
        return power;
    }

    private static Val[] nonEmpty(Val sequence) {
        if (sequence.asSequence().length == 0) {
            throw sequence.isNo("sequence with a head");
        }
        return sequence.asSequence();
    }

    private static Val part(Val sequence, int first, int last) {
        Val[] elements = sequence.asSequence();
        if (first > last) {
            return Fn.sequence();
        }
        if (first < 1 || last > elements.length) {
            throw new Undefined("a SubSeq reaches beyond its sequence");
        }
        return Fn.sequence(Arrays.copyOfRange(elements, first - 1, last));
    }

    private static Val concatenation(Val one, Val other) {
        if (Name.isString(one) && Name.isString(other)) {
            return Name.string(((Name) one).text + ((Name) other).text);
        }
        Val[] first = one.asSequence();
        Val[] second = other.asSequence();
        return second.length == 0 ? one : first.length == 0 ? other : joined(first, second);
    }

    private static Val joined(Val[] first, Val... second) {
        Val[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return Fn.sequence(all);
    }

    private static Val text(Val value) {
        return Name.string(
                value instanceof Int
                        ? Integer.toString(value.asInt())
                        : ((StringValue) TLC.ToString(TlcValues.toTlc(value))).val.toString());
    }

    private static Val asserted(Val truth) {
        if (!truth.asBoolean()) {
            throw new Undefined(Undefined.FAILED_ASSERT);
        }
        return truth;
    }
}
