package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Unsupported;
import org.lemmata.checker.internal.engines.tlc.compiled.search.CompiledModel;
import org.lemmata.checker.internal.engines.tlc.compiled.search.CompiledSpace;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Confirmation;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Ending;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Exploration;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Search;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Seeker;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Visitor;
import org.lemmata.checker.internal.engines.tlc.compiled.search.Walks;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.explain.Explainer;
import tlc2.output.EC;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;
import tlc2.tool.impl.FastTool;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import util.SimpleFilenameToStream;

/** One {@link CompiledRequest}, in the search's JVM. TLC loads the model, checks its assumptions and finds its initial states. */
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

    /** A handover from a state, or a start, that may be wrong. */
    static final String ERROR = "error";

    private static final long PROGRESS_MILLIS = 20_000;
    private static final int RANDOM_TRIES = 10_000;

    private final Path folder;
    private final CompiledRequest request;
    private final Tool tool;
    private final CompiledModel model;
    private final List<TLCState> initial;
    private final List<Val[]> initialValues;

    private CompiledSearch(Path folder) throws IOException, ReflectiveOperationException {
        TlcStatics.reset(folder);
        this.folder = folder;
        this.request = CompiledRequest.in(folder);
        this.tool = new FastTool(request.module(), "Model", new SimpleFilenameToStream());
        if (tool.checkAssumptions() != EC.NO_ERROR) {
            throw new Undefined("an assumption does not hold");
        }
        if (request.aim() != CompiledRequest.Aim.VIEW && !tool.livenessIsTrue()) {
            throw new Unsupported("liveness");
        }
        this.model = CompiledModel.of(
                tool,
                request.configured(),
                request.checksDeadlock(),
                request.simulation().isPresent());
        this.initial = initialStates(tool);
        this.initialValues = initial.stream().map(TlcValues::of).toList();
    }

    static void run(Path folder) {
        Timer progress = new Timer(true);
        try {
            new CompiledSearch(folder).serve(progress);
        } catch (ExecutionException e) {
            handOver(e.getCause() == null ? e : e.getCause());
        } catch (IOException
                | ReflectiveOperationException
                | InterruptedException
                | RuntimeException
                | StackOverflowError e) {
            handOver(e);
        } finally {
            progress.cancel();
        }
    }

    private static void handOver(Throwable thrown) {
        end(thrown instanceof Unsupported ? HANDOVER : ERROR, 0, reason(thrown));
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

    private void serve(Timer progress) throws InterruptedException, ExecutionException {
        Optional<CompiledGraph> graph =
                request.graph().map(GraphWriter::new).map(writer -> new CompiledGraph(writer, access()));
        Optional<Seeker> seeker =
                Optional.of(new Seeker(model.invariants())).filter(unused -> request.aim() == CompiledRequest.Aim.SEEK);
        Exploration exploration = request.simulation()
                .<Exploration>map(sample -> new Walks(
                        model,
                        initialValues,
                        sample.behaviours(),
                        sample.depth(),
                        behaviour -> graph.ifPresent(to -> to.behaviour(behaviour))))
                .orElseGet(() -> new Search(
                        seeker.isPresent() ? model.withoutInvariants() : model,
                        initialValues,
                        request.threads(),
                        graph.<Visitor>map(visitor -> visitor).or(() -> seeker)));
        progress.schedule(reportOn(exploration), PROGRESS_MILLIS, PROGRESS_MILLIS);
        Ending ending;
        try {
            ending = exploration.run();
        } finally {
            graph.ifPresent(CompiledGraph::close);
        }
        TlcMain.printLoaded(tool);
        System.out.println(TlcOutput.format(TlcMain.UNCALLED, VaryingCalls.uncalled()));
        report(ending, seeker.map(Seeker::found), exploration.states());
    }

    private Optional<Program.Formula> access() {
        return GraphDump.accessIn(tool)
                .map(body -> new Program(tool, request.configured(), false).formula(body, Context.Empty));
    }

    private void report(Ending ending, Optional<List<Ending.Violation>> sought, long states) {
        if (sought.isPresent()) {
            explain(sought.get(), request.explained(), states);
        } else if (ending instanceof Ending.Violation violation) {
            explain(
                    List.of(violation),
                    violation.isDeadlock() ? List.of(Explainer.DEADLOCK) : request.explained(),
                    states);
        } else if (ending instanceof Ending.FalseView view) {
            end(
                    FALSE_VIEW,
                    states,
                    "the VIEW hides what matters: these two states have one view, but " + view.difference() + "\n"
                            + text(view.one()) + "and\n" + text(view.other()));
        } else {
            end(COMPLETE, states, Long.toHexString(((Ending.Complete) ending).digest()));
        }
    }

    private void explain(List<Ending.Violation> violations, List<String> operators, long states) {
        Confirmation confirmation =
                new Confirmation(tool, model, initial, request.simulation().isPresent() ? RANDOM_TRIES : 1);
        List<List<TLCStateInfo>> traces = violations.stream()
                .flatMap(violation -> confirmation.follow(violation.path(), violation.states()).stream())
                .toList();
        end(VIOLATION, states, VIOLATION);
        Explainer.explain(
                tool,
                folder,
                traces,
                operators,
                new CompiledSpace(model, initialValues, confirmation),
                request.simulation().isPresent() ? OptionalLong.empty() : OptionalLong.of(states));
    }

    private String text(List<Val> state) {
        return IntStream.range(0, state.size())
                .mapToObj(i -> "  " + initial.get(0).getVars()[i].getName() + " = "
                        + TlcValues.toTlc(state.get(i)).toString().replaceAll("\\s+", " ") + "\n")
                .collect(Collectors.joining());
    }

    private static TimerTask reportOn(Exploration exploration) {
        return new TimerTask() {
            @Override
            public void run() {
                System.out.println(TlcOutput.format(
                        EC.TLC_PROGRESS_STATS,
                        String.format(
                                Locale.ROOT,
                                "%,d distinct states found, %,d states left on queue",
                                exploration.states(),
                                exploration.waiting())));
            }
        };
    }

    private static void end(String word, long states, String rest) {
        System.out.println(TlcOutput.format(ENDED, word + "\n" + states + "\n" + rest));
    }
}
