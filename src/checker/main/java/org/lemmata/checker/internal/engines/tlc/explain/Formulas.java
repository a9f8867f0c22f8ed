package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.lemmata.checker.internal.base.tla.Diagnosis.Fault;
import org.lemmata.checker.internal.base.tla.Value;
import tla2sany.semantic.OpDefNode;
import tlc2.tool.ITool;
import tlc2.tool.impl.FastTool;
import tlc2.util.Context;
import util.SimpleFilenameToStream;

/**
 * Has TLC evaluate a model's formulas on states that it did not find itself. A state may lack variables, and a formula that
 * needs one of those then has no value.
 */
public final class Formulas {
    private final ITool tool;
    private final Conversion conversion = new Conversion();

    /** A step's action, with its parameters and the variables of its {@code \E} by name. */
    public record Action(String name, Map<String, Value> arguments) {
        @Override
        public String toString() {
            return name + arguments.toString().replaceFirst("^\\{(.*)}$", "($1)");
        }
    }

    /** The first state of a behaviour, and its last step. */
    public record LastStep(Map<String, Value> first, Map<String, Value> before, Map<String, Value> after) {}

    /** Loads the model from TLC's present folder. */
    public Formulas(String module) {
        this.tool = new FastTool(module, "Model", new SimpleFilenameToStream());
    }

    /** There are several if they all lead to the same state. */
    public List<Action> actionsOf(Map<String, Value> before, Map<String, Value> after) {
        var next = tool.getNextStateSpec();
        return new ActionFinder(evaluator(List.of(before, after), 0))
                .in(new Formula(next.pred, next.con, 0, List.of(), List.of()));
    }

    /** The value on a step of an operator with one parameter. */
    public Optional<Value> valueOf(
            String operator, Value argument, Map<String, Value> before, Map<String, Value> after) {
        OpDefNode definition = definition(operator);
        Formula body =
                Formula.of(definition).in(Context.Empty.cons(definition.getParams()[0], conversion.toTlc(argument)));
        return Attempt.of(
                () -> Conversion.fromTlc(evaluator(List.of(before, after), 0).value(body)));
    }

    /** The same value, with its members and entries in the order in which TLC prints them. */
    public Value inOrder(Value value) {
        return Conversion.fromTlc(conversion.toTlc(value));
    }

    /** Whether an invariant or a property of safety is sure to be false. */
    public boolean refutes(LastStep step, String operator) {
        return refutation(evaluator(step), operator).isPresent();
    }

    /** Why it is, in a behaviour of so many states. */
    public Optional<Fault> fault(LastStep step, String operator, int states) {
        Evaluator evaluator = evaluator(step);
        return refutation(evaluator, operator)
                .flatMap(formula -> Attempt.of(() -> new FaultFinder(evaluator).in(formula)))
                .map(fault -> fault.step() == 1 ? fault : fault.at(fault.step() + states - 3));
    }

    private Optional<Formula> refutation(Evaluator evaluator, String operator) {
        return Attempt.of(() -> evaluator.refutation(definition(operator))).flatMap(found -> found);
    }

    private OpDefNode definition(String operator) {
        return Explainer.definition(tool, operator).orElseThrow();
    }

    private Evaluator evaluator(LastStep step) {
        return evaluator(List.of(step.first(), step.before(), step.after()), 1);
    }

    private Evaluator evaluator(List<Map<String, Value>> states, int unchecked) {
        return new Evaluator(
                tool,
                new Behaviour(states.stream().map(conversion::toTlc).toList(), List.of(), OptionalInt.empty()),
                unchecked);
    }
}
