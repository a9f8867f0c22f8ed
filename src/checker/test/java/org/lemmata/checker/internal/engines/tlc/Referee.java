package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Unsupported;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.OpDefNode;
import tlc2.tool.Action;
import tlc2.tool.EvalControl;
import tlc2.tool.ITool;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.impl.FastTool;
import tlc2.util.Context;
import tlc2.util.FP64;
import util.SimpleFilenameToStream;

/** In a child JVM, evaluates each of {@link RandomFormulas} on several states, compiled and by TLC, and prints a line for each. */
public final class Referee {
    static final int VERDICTS = 90_100;

    private Referee() {}

    public static void main(String[] arguments) throws IOException, IllegalAccessException {
        ChildJvm.adopt();
        TlcRepairs.install();
        System.out.println(TlcOutput.format(VERDICTS, String.join("\n", new Comparison(arguments).verdicts())));
        System.exit(0);
    }

    /** A class of its own, so that none of TLC's is loaded before it is mended. */
    private static final class Comparison {
        private final ITool tool;
        private final Evaluation run = new Evaluation();
        private final Program program;
        private final List<TLCState> states;

        Comparison(String[] arguments) {
            FP64.Init();
            tool = new FastTool(arguments[arguments.length - 1], "Model", new SimpleFilenameToStream());
            program = new Program(tool, Set.of(), false);
            states = list(tool.getInitStates());
        }

        List<String> verdicts() {
            List<String> verdicts = new ArrayList<>();
            for (OpDefNode definition : tool.getRootModule().getOpDefs()) {
                String name = definition.getName().toString();
                try {
                    if (name.matches("Value\\d+")) {
                        Program.Formula formula = program.formula(definition.getBody(), Context.Empty);
                        for (int i = 0; i < states.size(); i++) {
                            verdicts.add(name + " " + onStep(definition, formula, i));
                        }
                    } else if (name.matches("Action\\d+")) {
                        Action action = new Action(definition.getBody(), Context.Empty);
                        Program.Steps steps = program.steps(action);
                        states.forEach(state -> verdicts.add(name + " " + from(state, action, steps)));
                    }
                } catch (Unsupported e) {
                    verdicts.add(name + " refused");
                }
            }
            return verdicts;
        }

        private String onStep(OpDefNode definition, Program.Formula formula, int index) {
            TLCState now = states.get(index);
            TLCState next = states.get((5 * index + 3) % states.size());
            return compare(
                    () -> formula.on(TlcValues.of(now), TlcValues.of(next), run),
                    () -> TlcValues.of(tool.eval(definition.getBody(), Context.Empty, now, next, EvalControl.Clear)));
        }

        private String from(TLCState state, Action action, Program.Steps steps) {
            return compare(
                    () -> {
                        List<Val> ours = new ArrayList<>();
                        steps.from(TlcValues.of(state), run, next -> ours.add(Fn.sequence(next)));
                        return FiniteSet.of(ours);
                    },
                    () -> FiniteSet.of(list(tool.getNextStates(action, state)).stream()
                            .map(next -> Fn.sequence(TlcValues.of(next)))
                            .toList()));
        }

        private static String compare(Supplier<Val> compiled, Supplier<Val> byTlc) {
            Val ours;
            try {
                ours = compiled.get();
            } catch (Undefined e) {
                return "undefined";
            }
            try {
                Val theirs = byTlc.get();
                return Val.same(ours, theirs)
                        ? "same"
                        : oneLine("WRONG: " + TlcValues.toTlc(ours) + ", not " + TlcValues.toTlc(theirs));
            } catch (RuntimeException e) {
                return oneLine("WRONG: " + TlcValues.toTlc(ours) + ", where TLC says " + e.getMessage());
            }
        }

        private static String oneLine(String text) {
            return text.replaceAll("\\s+", " ");
        }

        private static List<TLCState> list(StateVec states) {
            return IntStream.range(0, states.size()).mapToObj(states::elementAt).toList();
        }
    }
}
