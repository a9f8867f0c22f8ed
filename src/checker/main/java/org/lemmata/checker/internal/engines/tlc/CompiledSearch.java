package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Unsupported;
import org.lemmata.checker.internal.engines.tlc.compiled.search.CompiledModel;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Confirmation;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Ending;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Search;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.explain.Explainer;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;
import tlc2.tool.impl.FastTool;
import tlc2.tool.impl.Tool;
import tlc2.util.FP64;
import util.SimpleFilenameToStream;

/**
 * The compiled search, in its child JVM. TLC loads the model, checks its assumptions and finds its initial states. Its
 * arguments are the number of threads, whether to check for deadlock, the names that the configuration replaces and those
 * that it checks, each with commas between, and last the module.
 */
final class CompiledSearch {
    /** Its last message has one of the words below, on the next line how many states it found, and then the rest. */
    static final int ENDED = 90_030;

    /** The rest is the digest of the states. */
    static final String COMPLETE = "complete";

    /** The counterexample is the {@link Explainer}'s to write, if TLC finds it to be one. */
    static final String VIOLATION = "violation";

    /** For these the rest is the reason. */
    static final String FALSE_VIEW = "view";

    static final String HANDOVER = "handover";

    private static final long PROGRESS_MILLIS = 20_000;

    private final Tool tool;
    private final CompiledModel model;
    private final List<TLCState> initial;
    private final Search search;

    private CompiledSearch(Tool tool, CompiledModel model, int threads) {
        this.tool = tool;
        this.model = model;
        this.initial = initialStates(tool);
        this.search = new Search(model, initial.stream().map(TlcValues::of).toList(), threads);
    }

    static void run(String[] arguments) throws InterruptedException {
        TLCGlobals.tool = true;
        FP64.Init();
        try {
            Tool tool = new FastTool(arguments[arguments.length - 1], "Model", new SimpleFilenameToStream());
            if (tool.checkAssumptions() != EC.NO_ERROR) {
                throw new Undefined("an assumption does not hold");
            }
            Set<String> configured = Set.copyOf(List.of(arguments[2].split(",", -1)));
            CompiledModel model = CompiledModel.of(tool, configured, Boolean.parseBoolean(arguments[1]));
            new CompiledSearch(tool, model, Integer.parseInt(arguments[0])).check(List.of(arguments[3].split(",", -1)));
        } catch (ExecutionException e) {
            end(HANDOVER, 0, reason(e.getCause() == null ? e : e.getCause()));
        } catch (RuntimeException | StackOverflowError e) {
            end(HANDOVER, 0, reason(e));
        }
    }

    private static String reason(Throwable thrown) {
        if (thrown instanceof Unsupported || thrown instanceof Undefined) {
            return String.valueOf(thrown.getMessage());
        }
        return thrown instanceof StackOverflowError
                ? "the compiled search overflowed its stack"
                : "the compiled search met an error: "
                        + thrown.toString().lines().findFirst().orElse("");
    }

    private static List<TLCState> initialStates(Tool tool) {
        StateVec found = tool.getInitStates();
        List<TLCState> initial =
                IntStream.range(0, found.size()).mapToObj(found::elementAt).toList();
        for (TLCState state : initial) {
            if (!tool.isGoodState(state)
                    || !Stream.of(tool.getImpliedInits()).allMatch(test -> tool.isValid(test, state))) {
                throw new Undefined("an initial state is wrong");
            }
        }
        return initial;
    }

    private void check(List<String> checked) throws InterruptedException, ExecutionException {
        reportProgress();
        Ending ending = search.run();
        TlcMain.printLoaded(tool);
        System.out.println(TlcOutput.format(TlcMain.UNCALLED, VaryingCalls.uncalled()));
        Confirmation confirmation = new Confirmation(tool, model, initial);
        if (ending instanceof Ending.Violation violation) {
            Optional<List<TLCStateInfo>> trace = confirmation.follow(violation.path(), violation.states());
            end(VIOLATION, search.states(), VIOLATION);
            trace.ifPresent(states -> Explainer.explain(
                    tool, states, violation.isDeadlock() ? List.of(Explainer.DEADLOCK) : checked, search.states()));
        } else if (ending instanceof Ending.FalseView view) {
            end(
                    FALSE_VIEW,
                    search.states(),
                    "the VIEW hides what matters: these two states have one view, and their successors have not\n"
                            + text(view.one()) + "and\n" + text(view.other()));
        } else {
            end(COMPLETE, search.states(), Long.toHexString(search.digest()));
        }
    }

    private String text(List<Val> state) {
        return IntStream.range(0, state.size())
                .mapToObj(i -> "  " + TLCState.vars[i].getName() + " = "
                        + TlcValues.toTlc(state.get(i)).toString().replaceAll("\\s+", " ") + "\n")
                .collect(Collectors.joining());
    }

    private void reportProgress() {
        TimerTask report = new TimerTask() {
            @Override
            public void run() {
                System.out.println(TlcOutput.format(
                        EC.TLC_PROGRESS_STATS,
                        String.format(
                                Locale.ROOT,
                                "%,d distinct states found, %,d states left on queue",
                                search.states(),
                                search.waiting())));
            }
        };
        new Timer(true).schedule(report, PROGRESS_MILLIS, PROGRESS_MILLIS);
    }

    private static void end(String word, long states, String rest) {
        System.out.println(TlcOutput.format(ENDED, word + "\n" + states + "\n" + rest));
    }
}
